function shapes = trace_shapes(spans, y, t, etch)
  %TRACE_SHAPES  A cell array of shapes for traces t thick that stand on the height y.
  %   Each row of SPANS holds the ends of a base, of which one may be infinite. Each side wall
  %   leans in by ETCH / 2.
  shapes = {};
  for k = 1:size(spans, 1)
    shapes = [shapes, one_trace(spans(k, :), y, t, etch / 2)]; %#ok<AGROW>
  end
end

function shapes = one_trace(x, y, t, lean)
  endless = isinf(x);
  upright = t == 0 || lean == 0;
  if upright && any(endless)
    shapes = {eem_layer(y, y + t, 'x', x)};
  elseif t == 0
    shapes = {eem_strip([x(1), y], [x(2), y])};
  elseif upright
    shapes = {eem_rect(x(2) - x(1), t, 'center', [(x(1) + x(2)) / 2, y + t / 2])};
  elseif any(endless)
    % A layer's end is upright, so a short block in front of it carries the leaning wall.
    joint = x(~endless) + sign(x(endless)) * (lean + t);
    block = x;
    block(endless) = joint;
    x(~endless) = joint;
    shapes = {trapezoid(block, y, t, lean * ~endless), eem_layer(y, y + t, 'x', x)};
  else
    shapes = {trapezoid(x, y, t, [lean, lean])};
  end
end

function shape = trapezoid(x, y, t, lean)
  shape = eem_polygon([x(1), y; x(2), y; x(2) - lean(2), y + t; x(1) + lean(1), y + t]);
end
