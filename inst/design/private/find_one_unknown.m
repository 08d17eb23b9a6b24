function search = find_one_unknown(search)
  %FIND_ONE_UNKNOWN  Search a bracket for a change of sign, and close in on it.
  %   Not by FZERO, which can neither step round impossible points nor stop on the residual.

  [search, residual] = try_points(search, [0 1]);
  widths = [];
  while ~search.done && numel(residual) < 300
    [u, order] = sort(search.u);
    r = residual(order);
    k = find(r(1:end - 1) .* r(2:end) < 0 & diff(u) > 4 * eps(u(2:end)), 1);
    if isempty(k)
      next = explore(u, r);
    else
      widths(end + 1) = u(k + 1) - u(k); %#ok<AGROW>
      next = interpolate(search.u, residual, u(k:k + 1), widths);
    end
    if isempty(next)
      break
    end
    [search, residual(end + 1)] = try_points(search, next); %#ok<AGROW>
  end
  search.crossed = any(residual < 0) && any(residual > 0);
end

function next = interpolate(u, r, ends, widths)
  % The inverse polynomial through the best points; bisection if that leaves the interval, or if
  % the last three steps have neither halved the interval nor cut the residual tenfold.
  next = mean(ends);
  if numel(widths) > 3 && widths(end) > widths(end - 3) / 2 && ...
     min(abs(r)) > min(abs(r(1:end - 3))) / 10
    return
  end
  [~, order] = sort(abs(r));
  order = order(1:min(4, sum(~isnan(r))));
  for count = numel(order):-1:2
    [at, value] = deal(u(order(1:count)), r(order(1:count)));
    for level = 1:count - 1 % Neville's scheme
      [first, last] = deal(value(1:end - level), value(1 + level:end));
      at = at(1:end - 1) + first .* diff(at) ./ (first - last);
    end
    if at > ends(1) && at < ends(2)
      next = at;
      return
    end
  end
end

function next = explore(u, r)
  % Halves the most promising interval, or returns [] when all are known well enough to say what
  % can be reached. Each kind of interval has a width at which it is no longer of interest.
  width = diff(u);
  possible = ~isnan(r);
  before = [NaN, r(1:end - 1)];
  after = [r(2:end), NaN];
  turning = (r - before) .* (after - r) < 0;
  lowest = abs(r) == min(abs(r));
  either = @(flags) flags(1:end - 1) | flags(2:end);
  edge = possible(1:end - 1) ~= possible(2:end);

  finest = repmat(1 / 8, size(width));
  finest(either(lowest)) = 1 / 128;
  finest(either(turning)) = 1e-3;
  finest(either(turning & lowest) | edge) = 2^-20;
  if ~any(possible)
    finest(:) = 1 / 64;
  end
  % The target most likely lies towards an impossible end that the residual falls towards.
  promise = width .* (width > finest) .* (1 + 1e3 * (edge & either(lowest)));
  [best, k] = max(promise);
  next = (u(k) + u(k + 1)) / 2;
  if best == 0
    next = [];
  end
end
