function Z0 = exact_impedance(line, varargin)
  %EXACT_IMPEDANCE  Closed forms in vacuum, arranged to keep their digits at extreme ratios.
  %   EXACT_IMPEDANCE(LINE, ...) takes one of these names, and then the numbers that follow it:
  %     'coax'        di, do, offset
  %     'wires'       diameter, distance between centres
  %     'square'      the ratio of the sides of a square coax (Bowman)
  %     'stripline'   w, h: a thin strip between planes (Cohn)
  %     'even', 'odd' w, gap, h: a pair of those (Cohn)
  %     'wide_strip'  w, h, t: a thick strip whose edges do not feel each other (Cohn)
  %     'coplanar'    w, slot: thin metal, infinite side grounds
  %     'upright'     y1, y2: a thin strip at right angles to a plane
  %     'tight_box'   width, height, [right top left bottom] gaps much smaller than the bar
  eta0 = 376.730313668;
  Z0 = eta0 / feval(['capacitance_', line], varargin{:});
end

function C = capacitance_coax(inner, outer, offset)
  play = outer - inner;
  C = 2 * pi / acosh_1p((play - 2 * offset) * (play + 2 * offset) / (2 * inner * outer));
end

function C = capacitance_wires(d, s)
  C = pi / acosh_1p((s - d) / d);
end

function C = capacitance_square(r)
  if r > 0.95
    C = capacitance_tight_box(r, r, (1 - r) / 2 * [1, 1, 1, 1]);
    return
  end
  % Theta series give the modulus l, and its complement m, from the ratio of their periods.
  q = exp(-pi * (1 + r) / (1 - r));
  n = -8:8;
  l = (sum(q.^((n + 0.5).^2)) / sum(q.^(n.^2)))^2;
  m = sqrt(1 - l^2);
  k = ((m - l) / (m + l))^2;
  C = 8 * period_ratio(k, sqrt(4 * l * m * (1 + k)) / (l + m));
end

function C = capacitance_stripline(w, h)
  if w > 50 * h
    C = 4 * (w / h + 2 * log(2) / pi);
  else
    C = 4 * period_ratio(tanh(pi * w / (2 * h)), sech(pi * w / (2 * h)));
  end
end

function C = capacitance_even(w, gap, h)
  a = pi * w / (2 * h);
  b = pi * (w + gap) / (2 * h);
  k = tanh(a) * tanh(b);
  C = 4 * period_ratio(k, sqrt((1 + k) * cosh(pi * gap / (2 * h)) / (cosh(a) * cosh(b))));
end

function C = capacitance_odd(w, gap, h)
  a = pi * w / (2 * h);
  b = pi * (w + gap) / (2 * h);
  k = tanh(a) / tanh(b);
  C = 4 * period_ratio(k, sqrt((1 + k) * sinh(pi * gap / (2 * h)) / (cosh(a) * sinh(b))));
end

function C = capacitance_wide_strip(w, h, t)
  x = h / (h - t);
  C = 4 * (w / (h - t) + (2 * x * log(x + 1) - (x - 1) * log(x^2 - 1)) / pi);
end

function C = capacitance_coplanar(w, slot)
  C = 4 * period_ratio(w / (w + 2 * slot), 2 * sqrt(slot * (w + slot)) / (w + 2 * slot));
end

function C = capacitance_upright(y1, y2)
  C = 2 / period_ratio(y1 / y2, sqrt((y2 - y1) * (y2 + y1)) / y2);
end

function C = capacitance_tight_box(width, height, g)
  % Parallel plates, and the conformal map of a right-angled bend at each corner.
  h = g([2, 3, 4, 1]);
  side = @(g, h) (log((g.^2 + h.^2) ./ (4 * h.^2)) + 2 * (h ./ g) .* atan(g ./ h)) / pi;
  C = sum([height, width, height, width] ./ g + side(g, h) + side(h, g));
end

function y = acosh_1p(x)
  y = log1p(x + sqrt(x * (x + 2)));
end

function ratio = period_ratio(k, complement)
  % K(k) / K(k'), by the arithmetic-geometric mean.
  a = [1, 1];
  b = [k, complement];
  for step = 1:30
    [a, b] = deal((a + b) / 2, sqrt(a .* b));
  end
  ratio = a(1) / a(2);
end
