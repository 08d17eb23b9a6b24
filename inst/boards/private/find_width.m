function [w, Z, delay, note] = find_width(caller, stack, target, opts)
  %FIND_WIDTH  The trace in a stack from TRACE_STACK that meets TARGET, or NaN and a NOTE why not.
  quantities = {'Z0', 'Zdiff'};
  quantity = quantities{1 + ~isempty(opts.gap)};
  draw = @(w) draw_traces(caller, stack, w, opts);
  [bracket, note] = eem_check.on_behalf_of(caller, @() find_bracket(draw, quantity, target, ...
                                                                    width_range(stack, opts)));
  [w, Z, delay] = deal(NaN);
  if isempty(bracket)
    return
  end
  [w, sol] = eem_check.on_behalf_of(caller, @() eem_design(draw, target, bracket, ...
                                                           'quantity', quantity, 'tol', opts.tol));
  Z = sol.(quantity);
  odd = [1; -ones(size(sol.C, 1) - 1, 1)];
  delay = sqrt((sol.L(1, :) * odd) * (sol.C(1, :) * odd));
end

function widths = width_range(stack, opts)
  % The narrowest, the first to try, and the widest.
  reach = 256; % either way; the widest trace is then below 1 ohm, and the narrowest beyond etching
  faces = cumsum([0, stack.thickness]);
  k = find(stack.signal);
  heights = [faces(k) - faces(2), faces(end - 1) - faces(k + 1)];
  nearest = min([heights(stack.plane([1, end])), opts.slot]);
  pointed = max([0, opts.etch]) * (1 + 1 / reach);
  widths = pointed + nearest * [1 / reach, 1, reach];
  [~, widest] = via_fence(stack, opts);
  clear_of_vias = 0.95; % leaves room for plating and a negative etch
  widths(2:3) = max(widths(1), min(widths(2:3), clear_of_vias * widest));
end

function [bracket, note] = find_bracket(draw, quantity, target, range)
  % Impedance falls as the width grows. EEM_DESIGN cannot know that, and would spend dozens of
  % solves on a target out of reach, so a few loose ones step towards the target first.
  stride = 4;
  loose = 1e-3;
  [bracket, note] = deal([], '');
  w = range(2);
  Z = impedance(draw(w), quantity, loose);
  way = 2 * (Z > target) - 1;
  while w(end) ~= range(2 + way) && way * (Z(end) - target) > -3 * loose * target
    w(end + 1) = min(range(3), max(range(1), w(end) * stride^way)); %#ok<AGROW>
    Z(end + 1) = impedance(draw(w(end)), quantity, loose); %#ok<AGROW>
  end
  if way * (Z(end) - target) > -3 * loose * target
    bounds = {'at most', '', 'at least'};
    note = sprintf('%s %.3g ohm', bounds{2 + way}, Z(end));
  else
    clear_of_target = find(way * (Z - target) > 3 * loose * target, 1, 'last');
    bracket = [w(end), w(1) / stride^way, w(clear_of_target)];
    bracket = max(range(1), sort(bracket([1, end])));
  end
end

function Z = impedance(section, quantity, tol)
  sol = eem_solve(section, 'tol', tol);
  Z = sol.(quantity);
end
