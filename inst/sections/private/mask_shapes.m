function [shapes, dips] = mask_shapes(spans, y, t, etch, thickness, top)
  %MASK_SHAPES  The shapes of a conformal mask over traces as TRACE_SHAPES draws them.
  %   SPANS has two columns for each trace. The mask is THICKNESS thick on the substrate, and TOP on
  %   the metal. Where that leaves it lower over the metal than beside it, DIPS holds the shapes to
  %   fill with vacuum.
  shapes = cell(numel(y), 0);
  dips = shapes;
  if thickness > 0
    shapes = layers(y, y + thickness);
  end
  rise = t(1) + top(1) - thickness;
  if rise > 0 && top(1) > 0
    [spans, t, etch] = coat_traces(spans, t, etch, top);
    shapes = [shapes, trace_shapes(spans, y, t, etch)];
  elseif rise < 0
    for k = 1:2:size(spans, 2)
      span = spans(:, [k, k + 1]) + etch .* (t ~= 0) .* [0.5, -0.5];
      if span(1, 2) > span(1, 1)
        dips = [dips, layers(y + t + top, y + thickness, span)]; %#ok<AGROW>
      end
    end
  end
end
