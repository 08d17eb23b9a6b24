function part = metal_part(caller, role, shape, args)
  %METAL_PART  A signal, ground or shield, from its shape and the user's options.
  opts = metal_defaults();
  if ~isempty(args)
    opts = check_metal(caller, eem_check.options(caller, opts, args));
  end
  part = make_part(caller, role, shape, 1, 0, opts.sigma, opts.roughness);
end
