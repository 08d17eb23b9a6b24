function parts = trace_parts(role, spans, y, line, opts)
  %TRACE_PARTS  Traces that stand on the height y, with their plating; two columns of SPANS each.
  shapes = {};
  metal = opts.foil;
  for k = 1:2:size(spans, 2)
    span = spans(:, [k, k + 1]);
    own = trace_shapes(span, y, line.t, line.etch);
    if ~isempty(opts.plating)
      [own, metal] = with_plating(own, span, y, line, opts);
    end
    shapes = [shapes, own]; %#ok<AGROW>
  end
  parts = make_metal(role, shapes, metal);
end

function [shapes, metal] = with_plating(pieces, span, y, line, opts)
  % Each layer is the whole trace grown by it, and comes before the smaller ones that displace it.
  metal = opts.foil;
  core = struct('mur', 1, 'london', 0);
  for name = {'mur', 'london'}
    if isfield(metal.material, name{1})
      core.(name{1}) = metal.material.(name{1});
    end
  end
  numbers = repmat([metal.sigma; core.mur; core.london], 1, size(pieces, 2));
  depths = cumsum(opts.plating(:, 1));
  for k = 1:numel(depths)
    [outside, t, etch] = coat_traces(span, line.t, line.etch, depths(k));
    layer = trace_shapes(outside, y, t, etch);
    pieces = [layer, pieces]; %#ok<AGROW>
    numbers = [repmat([opts.plating(k, 2:3), 0].', 1, size(layer, 2)), numbers]; %#ok<AGROW>
  end
  shapes = num2cell(struct('kind', 'pieces', 'pieces', num2cell(pieces, 2)));
  metal.sigma = numbers(1, :);
  metal.material.mur = numbers(2, :);
  metal.material.london = numbers(3, :);
end
