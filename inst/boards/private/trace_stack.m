function [stack, returns] = trace_stack(layers, traces, planes)
  %TRACE_STACK  What traces on the copper layers TRACES see of a board whose planes are PLANES.
  %   RETURNS are the nearest plane above and below, where there is one. STACK has a column for
  %   each layer between them, from the bottom, turned so that the first trace stands upright:
  %     thickness, er, tand   er is NaN for a plane, and beside an outer trace
  %     plane, mask           flags
  %     signal                the trace's number, or 0
  %     facing                1 if a trace's base is its lower face, and -1 if its upper face
  kinds = {layers.kind};
  copper = find(strcmp(kinds, 'copper'));
  returns = [max(planes(planes < min(traces))), min(planes(planes > max(traces)))];
  count = numel(layers);
  stack = struct('thickness', [layers.thickness], 'er', NaN(1, count), 'tand', NaN(1, count), ...
                 'plane', false(1, count), 'mask', strcmp(kinds, 'mask'), ...
                 'signal', zeros(1, count), 'facing', zeros(1, count));
  insulator = ~strcmp(kinds, 'copper');
  stack.er(insulator) = [layers.er];
  stack.tand(insulator) = [layers.tand];
  stack.plane(copper(returns)) = true;
  stack.signal(copper(traces)) = 1:numel(traces);

  first = max([1, copper(returns(returns < min(traces)))]);
  last = min([count, copper(returns(returns > max(traces)))]);
  for k = reshape(copper(copper >= first & copper <= last & ~stack.plane(copper)), 1, [])
    [facing, outer] = open_side(kinds, k);
    stack.facing(k) = facing * (stack.signal(k) > 0);
    if ~outer
      [stack.er(k), stack.tand(k)] = deal(stack.er(k - facing), stack.tand(k - facing));
    end
  end

  % Where outer copper is etched away, the mask lies on the substrate.
  kept = last:-1:first;
  kept = kept(~isnan(stack.er(kept)) | stack.plane(kept) | stack.signal(kept) > 0);
  if stack.facing(copper(traces(1))) < 0
    kept = fliplr(kept);
    stack.facing = 0 - stack.facing;
  end
  stack = structfun(@(row) row(kept), stack, 'UniformOutput', false);
end

function [facing, outer] = open_side(kinds, k)
  % Copper is etched on one neighbour, and the other is pressed in round it: 1 if that is above.
  padded = [{'mask'}, kinds, {'mask'}];
  neighbours = padded([k, k + 2]);
  outer = any(strcmp(neighbours, 'mask'));
  soft = strcmp(neighbours, 'mask') | (~outer & strcmp(neighbours, 'prepreg'));
  if all(soft) || ~any(soft)
    copper = strcmp(kinds, 'copper');
    soft = sum(copper(1:k)) <= sum(copper(k:end));
  end
  facing = 2 * soft(1) - 1;
end
