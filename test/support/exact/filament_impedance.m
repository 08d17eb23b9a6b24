function Z = filament_impedance(w, t, h, sigma, f)
  %FILAMENT_IMPEDANCE  Series impedance per metre of a bar W by T, at H above a perfect plane.
  %   An independent eddy-current solution: the bar is cut into rectangles of uniform current,
  %   finer towards its faces, whose mutual inductances are exact.

  graded = @(cells) (1 - cos(pi * (0:cells)' / cells)) / 2;
  x = graded(48);
  y = (h + t * graded(14)) / w;
  area = kron(diff(y), diff(x));
  L = 1e-7 * (log_integrals(x, y, y) + log_integrals(x, y, -y)) ./ (area * area');
  R = diag(1 ./ (sigma * w^2 * area));
  Z = arrayfun(@(frequency) 1 / sum((R + 2i * pi * frequency * L) \ ones(size(area))), f);
end

function M = log_integrals(x, y1, y2)
  % Of -log(distance^2) over pairs of cells, but for a constant that the image cancels.
  X = abs(reshape(x, [], 1) - reshape(x, 1, 1, []));
  Y = abs(reshape(y1, 1, []) - reshape(y2, 1, 1, 1, []));
  F = (X.^4 - 6 * X.^2 .* Y.^2 + Y.^4) / 24 .* log(max(X.^2 + Y.^2, realmin)) - ...
      X .* Y .* (X.^2 .* atan2(Y, X) + Y.^2 .* atan2(X, Y)) / 3;
  for dimension = 1:4
    F = diff(F, 1, dimension);
  end
  M = reshape(F, sqrt(numel(F)), []);
end
