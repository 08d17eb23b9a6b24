function Z = coax_impedance(di, outer, sigma, f, wall)
  %COAX_IMPEDANCE  Exact series impedance per metre of round coax, by Bessel functions.
  %   SIGMA is [inner, shield]; the shield, of inside diameter OUTER, is WALL thick (may be Inf).

  mu = 376.730313668 / 299792458;
  s = 2i * pi * f;
  k = sqrt(s * mu * sigma(1));
  Z = s * mu / (2 * pi) * log(outer / di) + ...
      k / (sigma(1) * pi * di) .* besseli(0, k * di / 2, 1) ./ besseli(1, k * di / 2, 1);
  k = sqrt(s * mu * sigma(2));
  x = k * outer / 2;
  back = 0;
  if isfinite(wall)
    y = x + k * wall;
    back = besselk(1, y, 1) ./ besseli(1, y, 1) .* exp(x - y + real(x - y));
  end
  Z = Z + k / (sigma(2) * pi * outer) .* (besselk(0, x, 1) + back .* besseli(0, x, 1)) ./ ...
      (besselk(1, x, 1) - back .* besseli(1, x, 1));
end
