function [gamma, Zc] = layered_coax_wave(radii, er, sigma, f, guess)
  %LAYERED_COAX_WAVE  The TM0 wave of a coax with concentric layers, by Bessel functions.
  %   ER, which may be complex, fills the rings between the RADII; the metal, of conductivity SIGMA,
  %   fills the rest. GAMMA is the root next to GUESS, and ZC is 2*P/|I|^2.

  eps0 = 1 / (376.730313668 * 299792458);
  w = 2 * pi * f;
  line = struct('radii', radii, 'y', 1i * w * eps0 * er, 'sigma', sigma, ...
                'z', 1i * w * 376.730313668 / 299792458);
  gamma = guess * [1, 1 + 1e-6];
  miss = [mismatch(line, gamma(1)), mismatch(line, gamma(2))];
  for step = 1:50
    next = gamma(2) - miss(2) * diff(gamma) / diff(miss);
    gamma = [gamma(2), next];
    if abs(diff(gamma)) < 1e-14 * abs(next)
      break
    end
    miss = [miss(2), mismatch(line, next)];
  end
  gamma = gamma(2);

  % The field has a current of 1 A, and the power in the metal is w*eps0/sigma of the rest.
  [~, fields] = mismatch(line, gamma);
  Zc = 0;
  for k = 1:numel(er)
    flow = @(r) gamma / line.y(k) * abs(fields{k}(r)).^2 * 2 * pi .* r;
    Zc = Zc + quadgk(flow, radii(k), radii(k + 1), 'RelTol', 1e-11, 'AbsTol', 0);
  end
end

function [miss, fields] = mismatch(line, gamma)
  % Carries [Ez; Hphi] outwards from the inner metal, and compares it with the outer metal's.
  r = line.radii;
  [inner, outer] = deal(0);
  if isfinite(line.sigma)
    q = sqrt(line.z * line.sigma - gamma^2);
    inner = q * besseli(0, q * r(1), 1) / (line.sigma * besseli(1, q * r(1), 1));
    outer = -q * besselk(0, q * r(end), 1) / (line.sigma * besselk(1, q * r(end), 1));
  end
  state = [inner; 1] / (2 * pi * r(1));
  fields = cell(size(line.y));
  for k = 1:numel(line.y)
    q = sqrt(line.z * line.y(k) - gamma^2);
    % Ez is A*I0 + B*K0 of q*r, and the Wronskian gives A and B.
    x = q * r(k);
    slope = state(2) * q / line.y(k);
    A = x * (state(1) * besselk(1, x) + slope * besselk(0, x));
    B = x * (state(1) * besseli(1, x) - slope * besseli(0, x));
    fields{k} = @(r) line.y(k) / q * (A * besseli(1, q * r) - B * besselk(1, q * r));
    state = [A * besseli(0, q * r(k + 1)) + B * besselk(0, q * r(k + 1)); fields{k}(r(k + 1))];
  end
  miss = state(1) - outer * state(2);
end
