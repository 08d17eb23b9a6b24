function part = metal_part(caller, role, shape, args)
  %METAL_PART  A signal, ground, shield or floating conductor, from its shape and its options.
  [shape, count] = join_pieces(caller, shape);
  if strcmp(role, 'shield') && (count > 1 || isfield(shape, 'holes'))
    error('eem:argument', ['%s: got %s, but a shield is all that lies outside one plain ', ...
                           'shape; use eem_ground for a tube or for metal in pieces'], ...
          caller, describe_shape(count));
  end
  opts = metal_defaults();
  if isempty(args)
    part = make_part(role, {shape}, 1, 0, opts.sigma, opts.roughness);
    return
  end
  [opts, given] = eem_check.options(caller, opts, args);
  part = make_metal(role, {shape}, check_metal(caller, opts, given, count));
end

function text = describe_shape(count)
  text = 'a hollow shape';
  if count > 1
    text = sprintf('%d shapes', count);
  end
end
