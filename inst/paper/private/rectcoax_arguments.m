function [sweep, opts] = rectcoax_arguments(a, b, c, d, args)
  %RECTCOAX_ARGUMENTS  Check what RECTCOAX was given.
  %   SWEEP.values holds a, b, c, d, p, s, alpha, radius, er, tand, sigma and roughness as doubles
  %   that broadcast to SWEEP.size. OPTS has tol, eta0, nan, classic and, if classic, layout.
  %   A whole call has about a millisecond, so the common case avoids each check it can.

  persistent defaults
  if isempty(defaults)
    free_space = eem_core.constants();
    defaults = struct('p', 0, 's', 0, 'alpha', 0, 'er', 1, 'method', [], 'tol', 1e-8, ...
                      'electrodes', [], 'counts', [], 'placement', [], 'eta0', free_space.eta0, ...
                      'invalid', 'error', 'radius', 0, 'sigma', 5.8e7, 'roughness', 0, 'tand', 0);
  end
  [o, given] = eem_check.options('rectcoax', defaults, args);

  opts = struct('tol', o.tol, 'eta0', o.eta0, 'nan', false, 'classic', false);
  if given.tol
    opts.tol = eem_check.number('rectcoax', 'tol', o.tol, 'tolerance');
  end
  if given.eta0
    opts.eta0 = eem_check.number('rectcoax', 'eta0', o.eta0, 'positive');
  end
  if given.invalid
    opts.nan = strcmp(eem_check.word('rectcoax', 'invalid', o.invalid, {'error', 'nan'}), 'nan');
  end
  if given.method || given.electrodes || given.counts || given.placement
    opts.classic = is_classic(o, given);
    if opts.classic
      opts.layout = check_layout('rectcoax', o, given);
    end
  end

  if given.tand
    tand = eem_check.array('rectcoax', 'tand', o.tand, 'nonnegative');
    eem_check.loss_tangent('rectcoax', 'tand', max([0; tand(:)]));
  end

  values = {a, b, c, d, o.p, o.s, o.alpha, o.radius, o.er, o.tand, o.sigma, o.roughness};
  if all(cellfun('isclass', values, 'double') & cellfun('prodofsize', values) == 1)
    v = [values{:}];
    % The usual call skips the checks that would cost more than its solve. These bounds lie within
    % theirs, so they only decide which way a call takes.
    lowest = [0, 0, 1e-300, 1e-300, -1e300, -1e300, -1e300, 0, 1, 0, 1e-300, 0];
    if all(cellfun('isreal', values) & v >= lowest & v < 1e300) && ~issparse(v)
      sweep = struct('values', {values}, 'size', [1 1], 'count', 1);
      return
    end
  end
  sweep = checked_sweep(values);
end

function classic = is_classic(o, given)
  classic = ~given.method || ...
            strcmp(eem_check.word('rectcoax', 'method', o.method, {'converged', 'classic'}), ...
                   'classic');
  if classic
    foreign = {'tol', 'radius', 'sigma', 'roughness', 'tand'};
    methods_named = {'converged', 'classic'};
  else
    foreign = {'electrodes', 'counts', 'placement'};
    methods_named = {'classic', 'converged'};
  end
  for k = 1:numel(foreign)
    if given.(foreign{k})
      error('eem:argument', ['rectcoax: the option ''%s'' belongs to the %s method, but this ' ...
                             'call asks for the %s one'], foreign{k}, methods_named{:});
    end
  end
end

function sweep = checked_sweep(values)
  names = {'a', 'b', 'c', 'd', 'p', 's', 'alpha', 'radius', 'er', 'tand', 'sigma', 'roughness'};
  rules = {'nonnegative', 'nonnegative', 'positive', 'positive', 'finite', 'finite', 'finite', ...
           'nonnegative', 'permittivity', 'nonnegative', 'conductivity', 'nonnegative'};
  shape = ones(1, max(cellfun('ndims', values)));
  setter = zeros(size(shape));
  for k = 1:numel(values)
    values{k} = eem_check.array('rectcoax', names{k}, values{k}, rules{k});
    own = size(values{k});
    for dim = reshape(find(own ~= 1), 1, [])
      if setter(dim) && own(dim) ~= shape(dim)
        error('eem:argument', ['rectcoax: %s has size %s and %s has size %s, which do not ' ...
                               'broadcast; along each dimension they must be equal, or 1'], ...
              names{setter(dim)}, mat2str(size(values{setter(dim)})), names{k}, mat2str(own));
      end
      shape(dim) = own(dim);
      setter(dim) = k;
    end
  end
  sweep = struct('values', {values}, 'size', shape, 'count', prod(shape));
  most_lines = 1e8; % their results alone take 2.4 GB, and the work takes hours
  if sweep.count > most_lines
    error('eem:tooLarge', 'rectcoax: the sweep has size %s, more than the limit of 1e8 lines', ...
          mat2str(shape));
  end
end
