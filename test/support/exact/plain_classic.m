function Z0 = plain_classic(a, b, c, d, p, s, alpha, N)
  %PLAIN_CLASSIC  The paper's method as a plain vectorised script, with none of the package's code.

  along = @(k) (1:N(k)).' / (N(k) + 1) - 1 / 2;
  half = @(height, width, k) [width / 2 + 1i * height * along(k); ...
                              1i * height / 2 - width * along(k + 1)];
  bar = half(a, b, 1);
  box = half(c, d, 3);
  z = [p + 1i * s + exp(1i * alpha) * [bar; -bar]; box; -box];
  radius = [a, b, c, d] ./ (4 * N);
  radius = repelem(radius([1 2 1 2 3 4 3 4]), N([1 2 1 2 3 4 3 4]));
  inner = [ones(2 * numel(bar), 1); zeros(2 * numel(box), 1)];

  x = real(z);
  y = imag(z);
  A = -log((x - x').^2 + (y - y').^2 + diag(radius.^2)) / (4 * pi);
  border = ones(size(x));
  q = [A, border; border', 0] \ [inner; 0];
  Z0 = 376.730313668 / (inner' * q(1:end - 1));
end
