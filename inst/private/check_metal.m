function opts = check_metal(caller, opts)
  %CHECK_METAL  Check the options that METAL_DEFAULTS adds.
  opts.sigma = check_number(caller, 'sigma', opts.sigma, 'conductivity');
  opts.roughness = check_number(caller, 'roughness', opts.roughness, 'nonnegative');
end
