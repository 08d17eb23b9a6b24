function [rows, widest] = via_fence(stack, opts)
  %VIA_FENCE  The grounds in a stack from TRACE_STACK that vias join, and the room between the vias.
  %   WIDEST is the width at which a trace, with its slot, reaches them. A single ground has nothing
  %   to be joined to: ROWS is then empty, as it is without vias, and WIDEST is Inf.
  rows = find(stack.plane | (stack.signal > 0 & ~isempty(opts.slot)));
  if isempty(opts.vias) || numel(rows) < 2
    [rows, widest] = deal([], Inf);
  elseif isempty(opts.gap)
    widest = 2 * (opts.vias - sum(opts.slot));
  else
    widest = opts.vias - sum(opts.slot) - opts.gap / 2;
  end
end
