function search = find_unknowns(search)
  %FIND_UNKNOWNS  Meet several targets by Broyden's method, kept inside the bracket.
  %   It starts at the middle, and failing that at the best of a spread of points. Not by FSOLVE,
  %   which knows neither bounds nor impossible points.

  points_per_unknown = 16; % finds a possible region that fills a tenth of the bracket
  restarts = 4; % as many as two unknowns have corners
  n = numel(search.target);
  middle = repmat(0.5, n, 1);
  [search, r] = try_points(search, middle);
  search = descend(search, middle, r);
  if ~search.done
    corners = dec2bin(0:2^n - 1)' - '0';
    U = [corners, uniform_numbers(0, n, points_per_unknown * n)];
    [search, R] = try_points(search, U);
    [~, order] = sort(sum(R.^2, 1));
    for k = order(1:restarts)
      search = descend(search, U(:, k), R(:, k));
    end
  end
  % Whether what is left can be the solver's noise, and not the bracket's end.
  [~, best] = min(max(abs(search.miss), [], 1));
  search.crossed = all(search.u(:, best) > 0 & search.u(:, best) < 1);
end

function search = descend(search, u, r)
  most_steps = 40; % four times what a coupler takes
  halvings = [1, 7]; % of a step: stale slopes are soon found afresh, and fresh ones are trusted
  least_gain = 0.999; % of the residual; a step that gains less has met a bound or a valley's floor
  good_gain = 0.5; % slopes that gain less than bisection would are stale
  J = [];
  for iteration = 1:most_steps
    if search.done || any(isnan(r))
      return
    end
    fresh = isempty(J);
    if fresh
      [search, J] = slopes(search, u, r);
    end
    step = bounded_step(J, u, r);
    improved = false;
    for fraction = 2.^-(0:halvings(1 + fresh))
      moved = min(max(u + fraction * step, 0), 1) - u;
      if search.done || ~any(moved)
        break
      end
      [search, next] = try_points(search, u + moved);
      improved = norm(next) < least_gain * norm(r);
      if improved
        break
      end
    end
    if improved
      J = J + (next - r - J * moved) * (moved' / (moved' * moved));
      if norm(next) > good_gain * norm(r)
        J = [];
      end
      [u, r] = deal(u + moved, next);
    elseif fresh
      return
    else
      J = [];
    end
  end
end

function [search, J] = slopes(search, u, r)
  % Differences towards the middle, or away from it where that is impossible.
  noise_margin = 10; % over sqrt(tol), the step at which noise and curvature do equal harm
  longest = 0.1; % of the bracket: still a slope, at the loosest tol
  h = min(longest, noise_margin * sqrt(search.problem.tol)) * (1 - 2 * (u > 0.5));
  [search, R] = try_points(search, u + full(diag(h)));
  for k = reshape(find(any(isnan(R), 1) & (u - h)' >= 0 & (u - h)' <= 1), 1, [])
    h(k) = -h(k);
    [search, R(:, k)] = try_points(search, u + h .* ((1:numel(u))' == k));
  end
  J = (R - r) ./ h';
  J(isnan(J)) = 0;
end

function step = bounded_step(J, u, r)
  % Newton's step, without the unknowns that it would push through a bound they are at.
  step = -pinv(J) * r;
  held = (u <= 0 & step < 0) | (u >= 1 & step > 0);
  if any(held)
    J(:, held) = 0;
    step = -pinv(J) * r;
    step(held) = 0;
  end
  longest = 0.5; % of the bracket: from its middle to a bound
  step = step / max(1, max(abs(step)) / longest);
end
