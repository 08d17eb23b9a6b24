function S = line_scattering(caller, line, f, len, Zref)
  %LINE_SCATTERING  S of a length of LINE, as EEM_LINE.CONSTANTS gives it at the frequencies F.
  %   All ports refer to one resistance. A short piece is joined to itself until it has the full
  %   length. No number grows on the way and no mode is needed, so DC, modes of equal speed and
  %   huge losses are no special cases.

  most_radians = 1e11; % rounding then moves the phase by 1e-4
  piece_radians = 1 / 4; % twice the reach of the series in short_piece

  s = 2i * pi * reshape(f, 1, 1, []);
  z = (line.Rdc + s .* line.L) * (len / Zref);
  y = (line.Gdc + s .* line.C) * (len * Zref);
  product = eem_page.product(z, y);
  radians = sqrt(max(sum(abs(product), 1), [], 2));
  if ~all(radians <= most_radians) || ~all(isfinite(product(:)))
    error('eem:tooLarge', ['%s: the line is over 1e10 wavelengths long, so rounding would ', ...
                           'decide its phase; f must be in hertz and len in metres'], caller);
  end
  doublings = max(0, ceil(log2(radians / piece_radians)));
  half = 2.^-(doublings + 1);
  [r, t] = short_piece(z .* half, y .* half, product .* half.^2);

  I = full(eye(size(z, 1)));
  for step = 1:max(doublings)
    k = doublings >= step;
    [near, through] = deal(r(:, :, k), t(:, :, k));
    inside = eem_page.solve(I - eem_page.product(near, near), through);
    r(:, :, k) = near + eem_page.product(through, eem_page.product(near, inside));
    t(:, :, k) = eem_page.product(through, inside);
  end
  S = [r, t; t, r];
end

function [r, t] = short_piece(z, y, product)
  % From its half, once open and once shorted. The series is that of tanh(x)/x in x^2, which is
  % exact to rounding for x up to 1/8.
  series = [-929569 / 638512875, 21844 / 6081075, -1382 / 155925, 62 / 2835, -17 / 315, ...
            2 / 15, -1 / 3, 1];
  I = full(eye(size(z, 1)));
  T = series(1) * product + series(2) * I;
  for coefficient = series(3:end)
    T = eem_page.product(T, product) + coefficient * I;
  end
  admittance = eem_page.product(y, T);
  even = eem_page.solve(I + admittance, admittance);
  odd = eem_page.solve(I + eem_page.product(T, z), repmat(I, [1 1 size(z, 3)]));
  r = I - odd - even;
  t = odd - even;
end
