function y = diffusion(u2, order)
  %DIFFUSION  (Z/Rdc - 1)/u^2 of a conductor: ORDER is 1 for a round wire and 1/2 for a wide slab.
  %   U2 is u^2, where u is its area over its perimeter times sqrt(s*mu*sigma).

  x = 2 * order * sqrt(u2);
  ratio = 1 ./ (2 * order + 2 + x.^2 ./ (2 * order + 4 + x.^2 / (2 * order + 6)));
  large = real(x) > 14;
  middle = abs(x) > 1e-2 & ~large;
  z = x(middle);
  ratio(middle) = besseli(order + 1, z, 1) ./ besseli(order, z, 1) ./ z;
  ratio(large) = asymptotic_ratio(order, x(large)) ./ x(large);
  y = 2 * order * ratio;
end

function w = asymptotic_ratio(order, z)
  % The same ratio of Bessel functions to about 1e-10, and much faster: it is the series in 1/z that
  % solves w' = 1 - (2*order + 1)*w/z - w^2.
  c = [1, zeros(1, 12)];
  for k = 1:12
    c(k + 1) = ((k - 2 - 2 * order) * c(k) - c(2:k) * c(k:-1:2)') / 2;
  end
  t = 1 ./ z;
  w = 0;
  for coefficient = c(end:-1:1)
    w = w .* t + coefficient;
  end
end
