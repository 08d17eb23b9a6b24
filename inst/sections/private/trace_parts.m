function parts = trace_parts(role, spans, y, line, opts)
  %TRACE_PARTS  Traces that stand on the height y, with their plating; two columns of SPANS each.
  if isempty(opts.plating)
    parts = make_metal(role, trace_shapes(spans, y, line.t, line.etch), opts.foil);
    return
  end
  parts = cell(1, size(spans, 2) / 2);
  for k = 1:numel(parts)
    [shapes, metal] = with_plating(spans(:, 2 * k - [1, 0]), y, line, opts);
    parts{k} = make_metal(role, shapes, metal);
  end
  parts = [parts{:}];
end

function [shapes, metal] = with_plating(span, y, line, opts)
  % Each layer is the whole trace grown by it, and comes before the smaller ones that displace it.
  pieces = trace_shapes(span, y, line.t, line.etch);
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
