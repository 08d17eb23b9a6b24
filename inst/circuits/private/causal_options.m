function [opts, given] = causal_options(caller, own, args)
  %CAUSAL_OPTIONS  EEM_LINE.OPTIONS for work in time, which needs the wideband dielectric.

  own.dielectric = 'wideband';
  own.losses = true;
  [opts, given] = eem_line.options(caller, own, args);
  opts.losses = eem_check.flag(caller, 'losses', opts.losses);
  if ~opts.wideband
    error('eem:argument', ['%s: no circuit has a constant er and tand, which are not causal; ', ...
                           'leave ''dielectric'' out, and give the frequency at which they ', ...
                           'hold as ''fref'''], caller);
  end
end
