function [opts, metal] = metal_defaults(opts)
  %METAL_DEFAULTS  OPTS with the options of smooth copper, and that metal as MAKE_PART takes it.
  opts.sigma = 5.8e7;
  opts.roughness = 0;
  opts.mur = 1;
  opts.london = 0;
  opts.huray = [0, 0];
  metal = struct('sigma', opts.sigma, 'roughness', 0, 'material', []);
end
