function [epsilon, opts] = filling_permittivity(caller, args, varargin)
  %FILLING_PERMITTIVITY  The permittivity in F/m that the options 'er' and 'eta0' in ARGS give.
  %   Further arguments are the caller's other options and their defaults.

  k = constants();
  opts = parse_options(caller, struct('er', 1, 'eta0', k.eta0, varargin{:}), args);
  epsilon = check_number(caller, 'er', opts.er, 'permittivity') / ...
            (check_number(caller, 'eta0', opts.eta0, 'positive') * k.c0);
end
