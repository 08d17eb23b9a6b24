function [opts, given] = options(caller, own, args)
  %OPTIONS  Parse the options of the loss models together with the caller's OWN defaults.
  %   OPTS also gets the flags `wideband` and `estimate`.

  defaults = struct('tol', 1e-3, 'method', 'converged', 'dispersion', true, ...
                    'foil', 'hammerstad', 'wall', Inf, ...
                    'dielectric', 'constant', 'fref', 1e9, 'band', [1e3 1e12]);
  for name = fieldnames(own)'
    defaults.(name{1}) = own.(name{1});
  end
  [opts, given] = eem_check.options(caller, defaults, args);
  opts.tol = eem_check.number(caller, 'tol', opts.tol, 'tolerance');
  opts.method = eem_check.word(caller, 'method', opts.method, {'converged', 'estimate'});
  opts.estimate = strcmp(opts.method, 'estimate');
  opts.dispersion = eem_check.flag(caller, 'dispersion', opts.dispersion);
  if opts.estimate && opts.dispersion && given.dispersion
    error('eem:argument', '%s: ''dispersion'', true needs ''method'', ''converged''', caller);
  end
  opts.dispersion = opts.dispersion && ~opts.estimate;
  opts.foil = eem_check.word(caller, 'foil', opts.foil, {'hammerstad', 'gradient'});
  opts.dielectric = eem_check.word(caller, 'dielectric', opts.dielectric, ...
                                   {'constant', 'wideband', 'djordjevic-sarkar'});
  opts.wideband = ~strcmp(opts.dielectric, 'constant');
  if ~opts.wideband && (given.fref || given.band)
    error('eem:argument', '%s: ''fref'' and ''band'' need ''dielectric'', ''wideband''', caller);
  end
  opts.fref = eem_check.number(caller, 'fref', opts.fref, 'positive');
  opts.band = eem_check.array(caller, 'band', opts.band, 'positive');
  if numel(opts.band) ~= 2 || opts.band(1) >= opts.fref || opts.band(2) <= opts.fref
    error('eem:argument', '%s: band is %s, but must be [f1 f2] with f1 < fref = %g Hz < f2', ...
          caller, eem_check.describe(opts.band), opts.fref);
  end
  if ~isequal(opts.wall, Inf)
    opts.wall = eem_check.number(caller, 'wall', opts.wall, 'positive');
  end
end
