function shapes = trace_shapes(spans, y, t, etch)
  %TRACE_SHAPES  The shapes of traces t thick that stand on the height y.
  %   SPANS has two columns for each trace, the ends of its base, of which one may be infinite. Each
  %   wall leans in by ETCH / 2. SHAPES has a column of cells for each trace, or two for an endless
  %   one with a leaning wall. Here and throughout this folder, the arguments may have a row for
  %   each of several lines, which must then agree in which numbers are zero and which infinite.
  left = spans(:, 1:2:end);
  right = spans(:, 2:2:end);
  if isfinite(spans)
    shapes = finite_traces(left, right, y + 0 * left, t, etch / 2, etch / 2);
    return
  end
  shapes = {};
  for k = 1:size(left, 2)
    if isinf(left(1, k)) || isinf(right(1, k))
      own = endless_trace([left(:, k), right(:, k)], y, t, etch / 2);
    else
      own = finite_traces(left(:, k), right(:, k), y, t, etch / 2, etch / 2);
    end
    shapes = [shapes, own]; %#ok<AGROW>
  end
end

function shapes = finite_traces(left, right, y, t, left_lean, right_lean)
  if t(1) == 0
    shapes = struct('kind', 'strip', 'xy', point_lists([left(:), right(:), y(:), y(:)]));
  elseif left_lean(1) == 0 && right_lean(1) == 0
    t = t + 0 * y;
    sides = num2cell([right(:) - left(:), t(:)], 2);
    center = num2cell([(left(:) + right(:)) / 2, y(:) + t(:) / 2], 2);
    shapes = struct('kind', 'rect', 'size', sides, 'center', center, 'angle', 0, 'radius', 0);
  else
    top = y + t;
    top_right = right - right_lean;
    top_left = left + left_lean;
    xy = point_lists([left(:), right(:), top_right(:), top_left(:), y(:), y(:), top(:), top(:)]);
    shapes = struct('kind', 'polygon', 'xy', xy, 'radius', 0);
  end
  shapes = num2cell(reshape(shapes, size(left)));
end

function xy = point_lists(rows)
  % Each row holds all x, then all y.
  xy = num2cell(reshape(rows.', [], 2, size(rows, 1)), [1, 2]);
end

function shapes = endless_trace(span, y, t, lean)
  if t(1) == 0 || lean(1) == 0
    shapes = layers(y, y + t, span);
    return
  end
  % A layer's end is upright, so a short block in front of it carries the leaning wall.
  endless = isinf(span(1, :));
  joint = span(:, ~endless) + sign(span(:, endless)) .* (abs(lean) + t);
  block = span;
  block(:, endless) = joint;
  span(:, ~endless) = joint;
  shapes = [finite_traces(block(:, 1), block(:, 2), y, t, lean * endless(2), lean * endless(1)), ...
            layers(y, y + t, span)];
end
