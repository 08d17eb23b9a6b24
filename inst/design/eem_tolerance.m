function t = eem_tolerance(fun, nominal, plusminus, varargin)
  %EEM_TOLERANCE  Sensitivities, worst case and yield of a line under its tolerances.
  %   T = EEM_TOLERANCE(FUN, NOMINAL, PLUSMINUS) varies each member of the vector NOMINAL by up
  %   to PLUSMINUS, in the same units (one number serves for all). FUN takes such a vector, or
  %   separate arguments, and returns a section, which is solved for its Z0, or a number.
  %
  %     T.nominal      the value at NOMINAL
  %     T.sensitivity  its derivative by each parameter
  %     T.worst        [lo hi], the extremes within the tolerances, found by search: they may lie
  %                    at a corner, on a face or inside, and need no slope at NOMINAL
  %     T.worstAt      the parameters that give them, a row for each
  %     T.mean, T.std  of the Monte Carlo samples that are possible
  %     T.yield        the fraction of all samples that are possible and within 'limits'
  %     T.interval     [lo hi], the yield's confidence interval (Clopper and Pearson)
  %     T.impossible   how many samples were impossible
  %     T.samples      their parameters, a row for each, and T.values, NaN where impossible
  %
  %   A sample is impossible if FUN raises an eem:geometry or eem:argument error, or returns NaN
  %   or a section that cannot be solved. If the tolerances allow that, there is a warning, and
  %   T.worst covers only the possible lines that were found. The state of RAND is not touched.
  %
  %   EEM_TOLERANCE(..., NAME, VALUE) takes these options:
  %     'limits'        [lo hi] of a good line, default [-Inf Inf]
  %     'samples'       default 1000; 0 gives only the sensitivities and the worst case
  %     'seed'          a whole number from 0 to 2^32 - 1, default 1
  %     'distribution'  'uniform' (default), or 'normal' with PLUSMINUS as three deviations
  %     'confidence'    of T.interval, default 0.95
  %     'quantity'      as in EEM_DESIGN, default 'Z0'
  %     'tol'           of each solve, default 1e-8; samples need no less than 1e-6
  %
  %   A centred conductor has no slope in its offset, yet Z0 falls when it moves:
  %
  %   >> t = eem_tolerance(@(x) eem_coax(3.04, 7, 'offset', x), 0, 0.3, 'samples', 100);
  %   >> fprintf('slope %.3f, from %.2f to %.2f ohm\n', abs(t.sensitivity), t.worst)
  %   slope 0.000, from 49.46 to 50.01 ohm
  %
  %
  %   See also EEM_DESIGN, EEM_SOLVE, RECTCOAX.

  caller = 'eem_tolerance';
  eem_check.required(caller, nargin, {'fun', 'nominal', 'plusminus'});
  [centre, reach] = check_box(caller, nominal, plusminus);
  opts = check_options(caller, varargin, numel(centre));
  problem = design_problem(caller, fun, opts.quantity, size(nominal), 1, opts.tol);

  [t.nominal, err] = value_at_nominal(problem, centre);
  t.sensitivity = reshape(sensitivity(problem, centre, reach, t.nominal), size(nominal));
  [U, values, sample_err] = monte_carlo(problem, centre, reach, opts);
  [t.worst, at, blocked] = worst_case(problem, centre, reach, U, values);
  t.worstAt = at';

  possible = values(~isnan(values));
  good = sum(possible >= opts.limits(1) & possible <= opts.limits(2));
  t.mean = sum(possible) / numel(possible);
  t.std = sqrt(sum((possible - t.mean).^2) / max(0, numel(possible) - 1));
  t.yield = good / opts.samples;
  t.interval = clopper_pearson(good, opts.samples, opts.confidence);
  t.impossible = opts.samples - numel(possible);
  t.samples = (centre + reach .* U)';
  t.values = values';

  eem_check.accuracy(caller, max([err, sample_err]), sample_tol(opts.tol));
  if ~isempty(blocked)
    warning('eem:impossible', ['%s: the tolerances allow impossible geometry (%d of %d ', ...
                               'samples), so the worst case covers only the possible lines ', ...
                               'found; %s'], ...
            caller, t.impossible, opts.samples, why_impossible(problem, blocked(:, 1)));
  end
end

function tol = sample_tol(tol)
  finest = 1e-6; % a million samples leave the mean of a 1 % spread ten times as uncertain
  tol = max(tol, finest);
end

function [centre, reach] = check_box(caller, nominal, plusminus)
  most = 100; % each stride of the search for the worst case takes four solves a parameter
  centre = eem_check.array(caller, 'nominal', nominal, 'finite');
  reach = eem_check.array(caller, 'plusminus', plusminus, 'nonnegative');
  if isempty(centre) || ~isvector(centre)
    error('eem:argument', '%s: nominal is %s, but must be a vector', ...
          caller, eem_check.describe(centre));
  elseif numel(centre) > most
    error('eem:tooLarge', '%s: nominal has %d parameters, but the limit is %d', ...
          caller, numel(centre), most);
  elseif ~isvector(reach) || ~any(numel(reach) == [1, numel(centre)])
    error('eem:argument', '%s: plusminus is %s, but must be one number or %d, as in nominal', ...
          caller, eem_check.describe(reach), numel(centre));
  end
  centre = centre(:);
  reach = reach(:) .* ones(size(centre));
end

function opts = check_options(caller, args, parameters)
  opts = eem_check.options(caller, struct('limits', [-Inf Inf], 'samples', 1000, 'seed', 1, ...
                                          'distribution', 'uniform', 'confidence', 0.95, ...
                                          'quantity', 'Z0', 'tol', 1e-8), args);
  opts.limits = eem_check.array(caller, 'limits', opts.limits, 'notnan');
  opts.samples = eem_check.number(caller, 'samples', opts.samples, 'nonnegative');
  opts.seed = eem_check.number(caller, 'seed', opts.seed, 'nonnegative');
  opts.distribution = eem_check.word(caller, 'distribution', opts.distribution, ...
                                     {'uniform', 'normal'});
  opts.confidence = eem_check.number(caller, 'confidence', opts.confidence, 'positive');
  opts.tol = eem_check.number(caller, 'tol', opts.tol, 'tolerance');
  rules = {'limits', numel(opts.limits) == 2 && issorted(opts.limits(:)), '[lo hi], with lo <= hi'
           'samples', mod(opts.samples, 1) == 0, 'a whole number'
           'seed', mod(opts.seed, 1) == 0 && opts.seed < 2^32, 'a whole number below 2^32'
           'confidence', opts.confidence < 1, 'between 0 and 1, such as 0.95'};
  k = find(~[rules{:, 2}], 1);
  if ~isempty(k)
    error('eem:argument', '%s: %s is %s, but must be %s', ...
          caller, rules{k, 1}, eem_check.describe(opts.(rules{k, 1})), rules{k, 3});
  end
  most_numbers = 5e7; % 400 MB for T.samples
  other_columns = 5; % the arrays with one number a sample take about so many
  limit = floor(most_numbers / max(parameters, other_columns));
  if opts.samples > limit
    error('eem:tooLarge', '%s: samples is %d, but the limit for %d parameter(s) is %d', ...
          caller, opts.samples, parameters, limit);
  end
end

function [value, err] = value_at_nominal(problem, centre)
  problem.strict = true;
  [value, ~, err] = evaluate_designs(problem, centre);
  if isnan(value)
    error('eem:geometry', '%s: fun gives no finite, real value at nominal', problem.caller);
  end
end

function slope = sensitivity(problem, centre, reach, nominal)
  % Steps long enough to stand above the solver's noise, but within any tolerance that is given.
  of_nominal = 1e-4; % the root of the default tol, where noise and curvature do equal harm
  of_tolerance = 1e-2; % for a nominal of zero: curvature then changes the slope by 1e-4
  of_others = 1e-3; % for a parameter with no scale at all, of the shortest other step
  h = min(reach, max(of_tolerance * reach, of_nominal * abs(centre)));
  h(reach == 0) = of_nominal * abs(centre(reach == 0));
  h(h == 0) = of_others * min([h(h > 0); 1]);
  steps = full(diag(h));
  values = reshape(evaluate_designs(problem, centre + [steps, -steps]), [], 2);
  sides = sum(~isnan(values), 2);
  values(isnan(values)) = nominal;
  slope = (values(:, 1) - values(:, 2)) ./ (sides .* h);
end

function [U, values, worst_err] = monte_carlo(problem, centre, reach, opts)
  U = 2 * uniform_numbers(opts.seed, numel(centre), opts.samples) - 1;
  if strcmp(opts.distribution, 'normal')
    U = erfinv(U) * sqrt(2) / 3;
  end
  problem.tol = sample_tol(problem.tol);
  [values, worst_err] = evaluate_in_batches(problem, centre + reach .* U, 'samples');
end

function interval = clopper_pearson(good, count, confidence)
  tail = (1 - confidence) / 2;
  interval = [0 1];
  if good > 0
    interval(1) = betaincinv(tail, good, count - good + 1);
  end
  if good < count
    interval(2) = 1 - betaincinv(tail, count - good, good + 1);
  end
end

%!test
%! t = eem_tolerance(@(x) 3 * x(1) - x(2)^2, [1 0], [0.1 2], 'limits', [2 Inf]);
%! assert([t.nominal, t.sensitivity, t.worst], [3, 3, 0, -1.3, 3.3], 1e-9);
%! assert(t.yield, (1.3^1.5 - 0.7^1.5) / 1.8, 0.05);
%!test
%! t = eem_tolerance(@(x) eem_coax(x, 1), 0.5, 0.1, 'samples', 0);
%! assert(t.worst, -376.730313668 / (2 * pi) * log([0.6 0.4]), -1e-8);
