function [epsilon, opts] = filling_permittivity(caller, args, varargin)
  %FILLING_PERMITTIVITY  The permittivity in F/m that the options 'er' and 'eta0' in ARGS give.
  %   Further arguments are the caller's other options and their defaults.

  k = eem_core.constants();
  opts = eem_check.options(caller, struct('er', 1, 'eta0', k.eta0, varargin{:}), args);
  epsilon = eem_check.number(caller, 'er', opts.er, 'permittivity') / ...
            (eem_check.number(caller, 'eta0', opts.eta0, 'positive') * k.c0);
end
