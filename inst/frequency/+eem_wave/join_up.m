function y = join_up(x0, y0, x)
  %JOIN_UP  Straight lines through the points of the rows X0, which rises, and Y0, at the row X.
  %   Beyond the ends they are level. INTERP1 does the same at ten times the cost.

  if isscalar(x0)
    y = y0 * ones(size(x));
    return
  end
  x = min(max(x, x0(1)), x0(end));
  [~, k] = histc(x, x0);
  k = min(k, numel(x0) - 1);
  y = y0(k) + (y0(k + 1) - y0(k)) .* (x - x0(k)) ./ (x0(k + 1) - x0(k));
end
