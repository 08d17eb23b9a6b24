function search = find_one_unknown(search)
  %FIND_ONE_UNKNOWN  Search a bracket for a change of sign, and close in on it.
  %   Not by FZERO, which can neither step round impossible points nor stop on the residual.

  most_calls = 300; % enough to explore the bracket, and then to bisect down to rounding
  [search, residual] = try_points(search, [0 1]);
  widths = [];
  while ~search.done && numel(residual) < most_calls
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
  % the last few steps have neither halved the interval nor cut the residual.
  patience = 3; % steps: interpolation often closes in from one side for two
  good_gain = 10; % in the residual: more than bisection's 8 in as many steps
  most_points = 4; % a cubic; higher degrees follow the solver's noise
  next = mean(ends);
  if numel(widths) > patience && widths(end) > widths(end - patience) / 2 && ...
     min(abs(r)) > min(abs(r(1:end - patience))) / good_gain
    return
  end
  [~, order] = sort(abs(r));
  order = order(1:min(most_points, sum(~isnan(r))));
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
  anywhere = 1 / 8; % impedances have no more than a turn or two
  near_lowest = 1 / 128; % where a turn could still hide the target
  near_turn = 1e-3; % gives a smooth extreme to the six digits that the message prints
  near_limit = 2^-20; % gives the value at a limit of the possible to as many
  all_impossible = 1 / 64; % a narrower possible range needs a better bracket from the user
  preference = 1e3; % for the likeliest interval: ten halvings ahead of the others
  width = diff(u);
  possible = ~isnan(r);
  before = [NaN, r(1:end - 1)];
  after = [r(2:end), NaN];
  turning = (r - before) .* (after - r) < 0;
  lowest = abs(r) == min(abs(r));
  either = @(flags) flags(1:end - 1) | flags(2:end);
  edge = possible(1:end - 1) ~= possible(2:end);

  finest = repmat(anywhere, size(width));
  finest(either(lowest)) = near_lowest;
  finest(either(turning)) = near_turn;
  finest(either(turning & lowest) | edge) = near_limit;
  if ~any(possible)
    finest(:) = all_impossible;
  end
  % The target most likely lies towards an impossible end that the residual falls towards.
  promise = width .* (width > finest) .* (1 + preference * (edge & either(lowest)));
  [best, k] = max(promise);
  next = (u(k) + u(k + 1)) / 2;
  if best == 0
    next = [];
  end
end
