function opts = metal_defaults(opts)
  %METAL_DEFAULTS  The options of smooth copper, added to OPTS if it is given.
  opts.sigma = 5.8e7;
  opts.roughness = 0;
  opts.mur = 1;
  opts.london = 0;
  opts.huray = [0, 0];
end
