function opts = check_metal(caller, opts)
  %CHECK_METAL  Check the options that METAL_DEFAULTS adds.
  opts.sigma = eem_check.number(caller, 'sigma', opts.sigma, 'conductivity');
  opts.roughness = eem_check.number(caller, 'roughness', opts.roughness, 'nonnegative');
end
