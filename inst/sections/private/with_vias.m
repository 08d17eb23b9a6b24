function parts = with_vias(parts, line, outside, opts)
  %WITH_VIAS  Append ground walls from y = 0 to h, which reach from the vias to |x| = OUTSIDE.
  span = [line.vias, outside];
  walls = [layers(0 * line.h, line.h, -span(:, [2, 1])), layers(0 * line.h, line.h, span)];
  parts = [parts, make_metal('ground', walls, opts.metal)];
end
