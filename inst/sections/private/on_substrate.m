function parts = on_substrate(signals, grounds, backed, line, opts)
  %ON_SUBSTRATE  Traces on a substrate that reaches from y = 0 to h, under an optional mask.
  %   SIGNALS and GROUNDS are spans as TRACE_PARTS takes them. BACKED adds a plane below y = 0. An
  %   endless substrate lies below y = 0 instead.
  face = line.h;
  bottom = 0 * line.w;
  if isinf(face(1))
    [face, bottom] = deal(bottom, -face);
  end
  parts = trace_parts('signal', signals, face, line, opts);
  if backed
    parts = [parts, make_metal('ground', layers(bottom - Inf, bottom), opts.metal)];
  end
  if ~isempty(grounds)
    parts = [parts, trace_parts('ground', grounds, face, line, opts)];
  end
  substrate = make_part('dielectric', layers(bottom, face), num2cell(line.er), opts.tand, Inf, 0);
  parts = [parts, substrate];
  if ~isempty(opts.mask)
    parts = with_mask(parts, [signals, grounds], face, line, opts);
  end
end

function parts = with_mask(parts, spans, face, line, opts)
  t = line.t;
  etch = line.etch;
  if ~isempty(opts.plating)
    [spans, t, etch] = coat_traces(spans, t, etch, sum(opts.plating(:, 1)));
  end
  top = opts.mask(1);
  if isfield(line, 'masktop')
    top = line.masktop;
  end
  [shapes, dips] = mask_shapes(spans, face, t, etch, opts.mask(1), top);
  if ~isempty(shapes)
    parts = [parts, make_part('dielectric', shapes, opts.mask(2), opts.mask(3), Inf, 0)];
  end
  if ~isempty(dips)
    parts = [parts, make_part('dielectric', dips, 1, 0, Inf, 0)];
  end
end
