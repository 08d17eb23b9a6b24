function [range, at, blocked] = worst_case(problem, centre, reach, samples, values)
  %WORST_CASE  The least and greatest value in the box CENTRE +- REACH, and where they are.
  %   It tries the corners, then climbs from the best of them, from the best of the SAMPLES (in
  %   units of REACH, with their VALUES) and from the centre. BLOCKED: the impossible points met.

  most_corners = 256; % all of those of 8 parameters; beyond, so many are drawn at random
  samples_per_parameter = 16; % the fewest from which an inner peak is sought
  relative_noise = 1e-9; % of the range of values: a tenth of the default tol
  free = reach > 0;
  n = sum(free);
  spread = full(diag(reach));
  place = @(U) centre + spread(:, free) * U;
  if n == 0
    at = [centre, centre];
    [range, blocked] = deal(evaluate_designs(problem, at), []);
    return
  end
  inside = all(abs(samples(free, :)) <= 1, 1);
  if 2^n <= most_corners
    corners = 2 * (dec2bin(0:2^n - 1)' - '0') - 1;
  else
    corners = sign(uniform_numbers(0, n, most_corners) - 0.5);
  end
  % Some samples of its own, for when the user asks for few.
  extra = 2 * uniform_numbers(0, n, max(0, samples_per_parameter * n - sum(inside))) - 1;
  U = [zeros(n, 1), corners, extra];
  V = [evaluate_in_batches(problem, place(U), 'corners'), values(inside)];
  U = [U, samples(free, inside)];
  groups = {2:size(corners, 2) + 1, size(corners, 2) + 2:numel(V), 1};

  blocked = place(U(:, isnan(V)));
  noise = relative_noise * (max(V) - min(V)) + 4 * eps(max(abs(V)));
  range = zeros(1, 2);
  at = zeros(numel(centre), 2);
  meter = eem_core.progress([problem.caller, ', worst case'], 6);
  for side = 1:2
    sense = 2 * side - 3;
    height = @(points) sense * evaluate_designs(problem, place(points));
    peaks = zeros(n, 0);
    heights = [];
    for g = 1:3
      [~, k] = max(sense * V(groups{g}));
      start = U(:, groups{g}(k));
      [peaks(:, g), heights(g), stopped] = climb(height, start, peaks, noise); %#ok<AGROW>
      blocked = [blocked, place(stopped)]; %#ok<AGROW>
      meter = eem_core.progress(meter, 3 * (side - 1) + g);
    end
    [top, g] = max(heights);
    range(side) = sense * top;
    at(:, side) = place(peaks(:, g));
  end
end

function [u, top, blocked] = climb(height, u, known, noise)
  % Long strides along the axes leave saddles and lesser corners; a polish finds what lies between.
  most_passes = 10 + 2 * numel(u); % a stride and a polish for each axis, and some to spare
  top = height(u);
  blocked = zeros(numel(u), 0);
  polished = false;
  for pass = 1:most_passes
    if isnan(top) || any(all(abs(known - u) < small_step(), 1))
      return
    end
    [next, value, stopped] = stride(height, u, top);
    blocked = [blocked, stopped]; %#ok<AGROW>
    if value > top + noise
      [u, top, polished] = deal(next, value, false);
    elseif polished
      return
    else
      start = u;
      [u, top] = polish(height, u, top, noise);
      polished = true;
      if all(abs(u - start) < small_step())
        return
      end
    end
  end
end

function h = small_step()
  % In units of the tolerances. So near a smooth peak the value is within 1e-6 of the range.
  h = 1e-3;
end

function [u, top, blocked] = stride(height, u, top)
  % The best of five levels on each axis alone, or of all those moves at once.
  n = numel(u);
  levels = repmat([0; -1; 1; -0.5; 0.5], 1, n);
  values = repmat(top, 5, n);
  new = levels ~= u';
  [~, moved] = find(new);
  U = repmat(u, 1, numel(moved));
  U(moved' + n * (0:numel(moved) - 1)) = levels(new);
  values(new) = height(U);
  blocked = U(:, isnan(values(new)));

  [best, level] = max(values, [], 1);
  together = u;
  together(best > top) = levels(level(best > top));
  if sum(best > top) > 1
    [U, best] = deal([U, together], [values(new); height(together)]);
  else
    best = values(new);
  end
  [top, k] = max(best);
  u = U(:, k);
end

function [u, top] = polish(height, u, top, noise)
  % Quasi-Newton ascent (BFGS) in the parameters that are not pressed against a bound.
  n = numel(u);
  free = false(n, 1);
  [moved, slope] = deal(zeros(n, 1));
  most_steps = 20 + 2 * n; % a quadratic needs n, and each bound that is met starts afresh
  for iteration = 1:most_steps
    [old_slope, old_free] = deal(slope, free);
    slope = gradient_in_box(height, u, top);
    free = ~(abs(u) == 1 & u .* slope >= 0);
    slope(~free) = 0;
    if norm(slope) <= noise
      return
    end
    change = old_slope - slope;
    curvature = moved' * change;
    if isequal(free, old_free) && curvature > 0
      mix = eye(n) - moved * change' / curvature;
      H = mix * H * mix' + moved * moved' / curvature;
    else
      H = eye(n) / norm(slope);
    end
    [next, value] = line_search(height, u, top, slope, H * slope, noise);
    if ~(value > top + noise)
      return
    end
    [moved, u, top] = deal(next - u, next, value);
  end
end

function slope = gradient_in_box(height, u, top)
  n = numel(u);
  h = small_step() * full(eye(n));
  U = min(max(u + [h, -h], -1), 1);
  offsets = reshape(sum(U - u, 1), n, 2);
  values = repmat(top, n, 2);
  values(offsets ~= 0) = height(U(:, offsets(:) ~= 0));
  offsets(isnan(values)) = 0;
  values(isnan(values)) = top;
  slope = (values(:, 1) - values(:, 2)) ./ max(offsets(:, 1) - offsets(:, 2), realmin);
end

function [best, top] = line_search(height, u, top, slope, step, noise)
  % Backs off to the peak of a parabola, until that promises little more.
  longest = 4; % twice across the box, so that the lesser components can reach their bounds too
  most_attempts = 10; % each halves the step or better, which ends below small_step
  enough = 0.35; % of the gain that the slope promises; a parabola's own peak gives a half
  sharpest_cut = 0.1; % the usual safeguard of backtracking, and the cut at an impossible point
  [best, start] = deal(u, top);
  step = step / max(1, max(abs(step)) / longest);
  for attempt = 1:most_attempts
    next = min(max(u + step, -1), 1);
    promised = slope' * step;
    if promised <= noise
      return
    end
    value = height(next);
    if value > top
      [best, top] = deal(next, value);
    end
    gain = value - start;
    if gain > enough * promised || (top > start && attempt > 1)
      return
    end
    step = step * max(sharpest_cut, promised / (2 * (promised - gain)));
  end
end
