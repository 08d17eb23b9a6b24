function [values, results, err] = evaluate_designs(problem, X)
  %EVALUATE_DESIGNS  The quantities of a DESIGN_PROBLEM at each column of X; NaN where impossible.
  %   RESULTS holds each solution or number, and ERR the solver's error estimates. All sections go
  %   to the solver together, for its threads. With PROBLEM.strict, the impossible is an error.

  count = size(X, 2);
  results = cell(1, count);
  [fun, shape] = deal(problem.fun, problem.shape);
  for k = 1:count
    try
      results{k} = fun(reshape(X(:, k), shape));
    catch failure
      % A negative width is as impossible as metal that overlaps.
      if problem.strict || ~any(strcmp(failure.identifier, {'eem:geometry', 'eem:argument'}))
        rethrow(failure);
      end
      results{k} = NaN(problem.outputs, 1);
    end
  end

  values = NaN(problem.outputs, count);
  err = zeros(1, count);
  numeric = cellfun(@isnumeric, results);
  if any(numeric)
    values(:, numeric) = numbers(problem, results(numeric));
  end
  sections = ~numeric & ~cellfun(@(result) isfield(result, 'Z0'), results);
  if any(sections)
    batch = cellfun(@(section) {section_from(problem.caller, section)}, results(sections));
    physical = eem_core.constants();
    solved = eem_core.gateway('solve', problem.caller, batch, problem.tol, ~problem.strict);
    results(sections) = num2cell(eem_core.make_solutions(solved, batch, problem.tol, ...
                                                         physical.eta0));
    err(sections) = [solved.err];
  end
  for k = reshape(find(~numeric), 1, [])
    values(:, k) = quantities(problem, results{k});
  end
  values(:, any(~isfinite(values) | imag(values) ~= 0, 1)) = NaN;
  values = real(values);
end

function section = section_from(caller, result)
  if ~isstruct(result) && ~iscell(result)
    error('eem:argument', '%s: fun returned %s, but must return a section or a number', ...
          caller, eem_check.describe(result));
  end
  section = eem_check.section(caller, result);
end

function values = numbers(problem, results)
  k = find(cellfun('prodofsize', results) ~= problem.outputs, 1);
  if ~isempty(k)
    error('eem:argument', '%s: fun returned %s, but must return a section or %d number(s)', ...
          problem.caller, eem_check.describe(results{k}), problem.outputs);
  end
  values = cellfun(@(result) {double(result(:))}, results);
  values = [values{:}];
  if ~isequal(problem.quantity, {'Z0'}) && ~all(isnan(values(:)))
    error('eem:argument', ['%s: fun returned a number, from which no other ''quantity'' ', ...
                           'follows; return a section, or leave the option out'], problem.caller);
  end
end

function values = quantities(problem, sol)
  if ~isscalar(sol)
    error('eem:argument', '%s: fun returned %d solutions, but must return one', ...
          problem.caller, numel(sol));
  end
  values = [];
  if any(isnan(sol.Z0(:)))
    values = NaN;
    return
  end
  for quantity = reshape(problem.quantity, 1, [])
    if ischar(quantity{1})
      value = sol.(quantity{1});
      if ~isscalar(value)
        error('eem:argument', ['%s: %s is not one number for a line with %d signal(s); choose ', ...
                               'a ''quantity'' that is: ''Zdiff'' for two signals, ''Z0'' ', ...
                               'for one, or a function such as @(sol) sol.Z0(1, 1)'], ...
              problem.caller, quantity{1}, size(sol.Z0, 1));
      end
    else
      value = quantity{1}(sol);
      if ~isnumeric(value)
        error('eem:argument', '%s: ''quantity'' returned %s, but must return numbers', ...
              problem.caller, eem_check.describe(value));
      end
    end
    values = [values; double(value(:))]; %#ok<AGROW>
  end
  if numel(values) ~= problem.outputs
    error('eem:argument', '%s: ''quantity'' gives %d number(s), but must give %d', ...
          problem.caller, numel(values), problem.outputs);
  end
end
