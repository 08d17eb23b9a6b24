function section = on_substrate(caller, signals, grounds, h, t, er, backed, opts)
  %ON_SUBSTRATE  Traces on a substrate that reaches from y = 0 to h, under an optional mask.
  %   SIGNALS and GROUNDS are spans as TRACE_SHAPES takes them. BACKED adds a plane below y = 0.
  metal = trace_shapes(grounds, h, t, opts.etch);
  if backed
    metal = [{eem_layer(-Inf, 0)}, metal];
  end
  section = [line_metal('signal', trace_shapes(signals, h, t, opts.etch), opts), ...
             line_metal('ground', metal, opts), ...
             make_part(caller, 'dielectric', eem_layer(0, h), er, opts.tand, Inf, 0)];

  mask = check_mask(caller, opts.mask);
  shapes = mask_shapes([signals; grounds], h, t, opts.etch, mask(1));
  for k = 1:numel(shapes)
    section(end + 1) = make_part(caller, 'dielectric', shapes{k}, mask(2), mask(3), Inf, 0);
  end
end

function mask = check_mask(caller, given)
  mask = [0, 1, 0];
  if isnumeric(given) && isempty(given)
    return
  elseif ~(isnumeric(given) && any(numel(given) == [2, 3]))
    error('eem:argument', '%s: mask is %s, but must be [thickness er] or [thickness er tand]', ...
          caller, eem_check.describe(given));
  end
  names = {'the mask''s thickness', 'the mask''s er', 'the mask''s tand'};
  rules = {'nonnegative', 'permittivity', 'nonnegative'};
  for k = 1:numel(given)
    mask(k) = eem_check.number(caller, names{k}, given(k), rules{k});
  end
end

function shapes = mask_shapes(spans, h, t, etch, thickness)
  % A layer on the substrate, and over each trace its outline moved out by the same thickness.
  shapes = {};
  if thickness > 0
    shapes = {eem_layer(h, h + thickness)};
  end
  if thickness > 0 && t > 0
    sideways = thickness * hypot(1, etch / (2 * t));
    height = t + thickness;
    shapes = [shapes, trace_shapes(spans + [-sideways, sideways], h, height, etch * height / t)];
  end
end
