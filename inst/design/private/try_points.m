function [search, residual] = try_points(search, U)
  %TRY_POINTS  Evaluate the columns of U, which run from 0 to 1 across the bracket.
  %   Impedances go roughly as powers or logarithms of lengths, so both U and RESIDUAL are made
  %   logarithmic where they can be: the search then sees nearly straight lines.

  wide_ratio = 2; % in a narrower bracket a logarithm is all but straight already
  power_from_zero = 4; % zero has no logarithm; this power puts a tenth of U below 1e-4 of HI
  [lo, hi] = deal(search.bracket(:, 1), search.bracket(:, 2));
  X = lo .* (1 - U) + hi .* U;
  geometric = lo > 0 & hi > wide_ratio * lo;
  X(geometric, :) = lo(geometric, :).^(1 - U(geometric, :)) .* hi(geometric, :).^U(geometric, :);
  X(lo == 0, :) = hi(lo == 0, :) .* U(lo == 0, :).^power_from_zero;
  X = min(max(X, lo), hi);
  [values, results, err] = evaluate_designs(search.problem, X);

  % A target of zero has no size of its own, so it takes that of the least value seen at first.
  unset = ~(search.scale > 0);
  search.scale(unset) = min(abs(values(unset, :)), [], 2);
  scale = max(search.scale, realmin);
  search.u = [search.u, U];
  search.x = [search.x, X];
  search.values = [search.values, values];
  search.miss = (search.values - search.target) ./ scale;
  search.results = [search.results, results];
  search.err = [search.err, err];
  % Half of tol, since the solver needs some of it too.
  search.done = any(all(abs(search.miss) <= search.problem.tol / 2, 1));
  residual = asinh(values ./ scale) - asinh(search.target ./ scale);
end
