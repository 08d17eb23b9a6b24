function [shapes, dips] = mask(spans, y, t, etch, thickness, top)
  %MASK  The shapes of a conformal mask over traces as EEM_PLANAR.TRACE draws them.
  %   SPANS has two columns for each trace. The mask is THICKNESS thick on the substrate, and TOP on
  %   the metal. Where that leaves it lower over the metal than beside it, DIPS holds the shapes to
  %   fill with vacuum.
  way = 1 - 2 * (t(1) < 0);
  shapes = cell(numel(y), 0);
  dips = shapes;
  if thickness > 0
    shapes = eem_planar.layer(y, y + way * thickness);
  end
  rise = way * t(1) + top(1) - thickness;
  if rise > 0 && top(1) > 0
    [spans, t, etch] = eem_planar.coat(spans, t, etch, top);
    for k = 1:2:size(spans, 2)
      shapes = [shapes, eem_planar.trace(spans(:, [k, k + 1]), y, t, etch)]; %#ok<AGROW>
    end
  elseif rise < 0
    for k = 1:2:size(spans, 2)
      span = spans(:, [k, k + 1]) + etch .* (t ~= 0) .* [0.5, -0.5];
      if span(1, 2) > span(1, 1)
        dips = [dips, eem_planar.layer(y + t + way * top, y + way * thickness, span)]; %#ok<AGROW>
      end
    end
  end
end
