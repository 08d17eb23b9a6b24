function [x, sol, info] = eem_design(fun, target, bracket, varargin)
  %EEM_DESIGN  Find the dimensions that give a target impedance, or any other quantity.
  %   X = EEM_DESIGN(FUN, TARGET, [LO HI]) finds the X between LO and HI at which FUN(X) meets
  %   TARGET to 1e-8, in about ten calls. FUN returns a section, which is solved for its Z0, or
  %   a solution, or a number. Parts of the bracket may be impossible: there FUN raises an
  %   eem:geometry or eem:argument error, or returns NaN or a section that cannot be solved. If
  %   the target is out of reach, the error eem:unreachable says what can be reached. If several
  %   X meet it, one is returned.
  %
  %   X = EEM_DESIGN(FUN, [T1 T2], [LO1 HI1; LO2 HI2], 'quantity', {Q1, Q2}) finds two unknowns,
  %   or more, for as many targets. FUN takes them as a vector or as separate arguments.
  %
  %   [X, SOL, INFO] = EEM_DESIGN(...) also returns the solution at X (or FUN's number), with the
  %   quantities reached as INFO.value and the number of calls as INFO.solves.
  %
  %   EEM_DESIGN(..., NAME, VALUE) takes these options:
  %     'quantity'  'Z0' (default), 'Zdiff', 'Zcomm', 'Zodd', 'Zeven', 'eeff', 'C', 'L', or a
  %                 function of the solution; a cell array of them for several targets
  %     'tol'       relative error allowed, in the target and in each solve; default 1e-8
  %
  %   The inner diameter of a 50 ohm air line of 7 mm; the bracket's end is a short circuit:
  %
  %   >> di = eem_design(@(di) eem_coax(di, 7), 50, [1 7]);
  %   >> fprintf('%.5f\n', di)
  %   3.04043
  %
  %
  %   The width and gap of a 10 dB stripline coupler:
  %
  %   >> pair = @(w, gap) eem_stripline(w, 2, 0.035, 2.2, 'gap', gap);
  %   >> x = eem_design(pair, [36.04 69.37], [0 5; 0 5], 'quantity', {'Zodd', 'Zeven'});
  %   >> fprintf('%.3f %.3f\n', x)
  %   1.267 0.137
  %
  %
  %   See also EEM_TOLERANCE, EEM_SOLVE, RECTCOAX.

  caller = 'eem_design';
  eem_check.required(caller, nargin, {'fun', 'target', 'bracket'});
  opts = eem_check.options(caller, struct('quantity', 'Z0', 'tol', 1e-8), varargin);
  tol = eem_check.number(caller, 'tol', opts.tol, 'tolerance');
  target = reshape(eem_check.array(caller, 'target', target, 'finite'), [], 1);
  n = numel(target);
  bracket = check_bracket(caller, bracket, n);
  problem = design_problem(caller, fun, opts.quantity, [1 n], n, tol);

  search = design_search(problem, target, bracket);
  if n == 1
    search = find_one_unknown(search);
  else
    search = find_unknowns(search);
  end

  largest_noise = 1e-6; % a wider miss is a jump or a bound, not the solver's own error
  [miss, best] = min(max(abs(search.miss), [], 1));
  if isnan(miss)
    [reason, id] = why_impossible(problem, mean(bracket, 2));
    error(id, '%s: no point tried in the bracket is possible; %s', caller, reason);
  elseif miss > max(tol, largest_noise) || (miss > tol && ~search.crossed)
    explain_unreachable(search, best);
  elseif miss > tol
    warning('eem:accuracy', '%s: the target is met only to %.2g, above tol = %.2g', ...
            caller, miss, tol);
  end
  eem_check.accuracy(caller, search.err(best), tol);
  x = search.x(:, best)';
  sol = search.results{best};
  info = struct('value', search.values(:, best)', 'solves', size(search.x, 2));
end

function bracket = check_bracket(caller, bracket, n)
  most = 8; % the search may try every corner of the bracket: 256 of them
  if n < 1 || n > most
    error('eem:argument', '%s: target holds %d numbers, but must hold 1 to %d', caller, n, most);
  end
  bracket = eem_check.array(caller, 'bracket', bracket, 'finite');
  if n == 1 && numel(bracket) == 2
    bracket = sort(bracket(:)');
  end
  if ~isequal(size(bracket), [n 2]) || any(bracket(:, 1) >= bracket(:, 2))
    error('eem:argument', ['%s: bracket is %s, but must have a row [lo hi], with lo < hi, for ', ...
                           'each of %d target(s); the call is ', ...
                           'eem_design(fun, target, bracket)'], ...
          caller, eem_check.describe(bracket), n);
  end
end

function explain_unreachable(search, best)
  caller = search.problem.caller;
  nearest = sprintf('the nearest is %s, at %s', mat2str(search.values(:, best)', 8), ...
                    mat2str(search.x(:, best)', 8));
  if isscalar(search.target) && search.crossed
    error('eem:unreachable', ['%s: the quantity passes the target %.8g in a jump, or where ', ...
                              'the geometry is impossible; %s'], caller, search.target, nearest);
  end
  ranges = sprintf('%.6g to %.6g and ', [min(search.values, [], 2), max(search.values, [], 2)]');
  error('eem:unreachable', '%s: the target %s is out of reach; the bracket gives %s; %s', ...
        caller, mat2str(search.target', 8), ranges(1:end - 5), nearest);
end

%!assert(eem_design(@(di) eem_coax(di, 1), 376.730313668 / (2 * pi), [0.1 1]), exp(-1), -2e-8)
%!assert(eem_design(@(a, b) [a * b, a / b], [6 1.5], [1 9; 1 9]), [3 2], -2e-8)
%!error <the bracket gives 1 to 4> eem_design(@(x) x^2, 5, [1 2])
