function shapes = trace_shapes(span, y, t, etch)
  %TRACE_SHAPES  The shapes of a trace t thick whose base lies at the height y.
  %   SPAN holds the two ends of the base, of which one may be infinite. Each wall leans in by
  %   ETCH / 2. SHAPES is a row of cells: one, or two for an endless trace with a leaning wall.
  %   Here and throughout this folder, the arguments may have a row for each of several lines. The
  %   lines must then agree in which of their numbers are zero and which infinite.
  upright = t(1) == 0 || etch(1) == 0;
  endless = isinf(span(1, :));
  if upright && (endless(1) || endless(2))
    shapes = layers(y, y + t, span);
  elseif t(1) == 0
    shapes = num2cell(struct('kind', 'strip', 'xy', point_lists(span, [y, y])));
  elseif upright
    sides = num2cell([span(:, 2) - span(:, 1), t], 2);
    center = num2cell([(span(:, 1) + span(:, 2)) / 2, y + t / 2], 2);
    shapes = num2cell(struct('kind', 'rect', 'size', sides, 'center', center, 'angle', 0, ...
                             'radius', 0));
  elseif endless(1) || endless(2)
    % A layer's end is upright, so a short block in front of it carries the leaning wall.
    joint = span(:, ~endless) + sign(span(:, endless)) .* (abs(etch) / 2 + t);
    block = span;
    block(:, endless) = joint;
    span(:, ~endless) = joint;
    shapes = [trapezoid(block, y, t, etch / 2 .* ~endless), layers(y, y + t, span)];
  else
    shapes = trapezoid(span, y, t, etch .* [0.5, 0.5]);
  end
end

function shapes = trapezoid(x, y, t, lean)
  xy = point_lists([x, x(:, 2) - lean(:, 2), x(:, 1) + lean(:, 1)], [y, y, y + t, y + t]);
  shapes = num2cell(struct('kind', 'polygon', 'xy', xy, 'radius', 0));
end

function xy = point_lists(x, y)
  xy = num2cell(reshape([x, y].', size(x, 2), 2, []), [1, 2]);
  xy = xy(:);
end
