function sol = solution(caller, sol)
  %SOLUTION  One solution, from EEM_SOLVE or RECTCOAX.
  if ~(isstruct(sol) && all(isfield(sol, {'Z0', 'C', 'L', 'err', 'section', 'tol', 'eta0'})))
    if isstruct(sol) && isfield(sol, 'role')
      advice = 'solve it first: sol = eem_solve(section)';
    else
      advice = 'get one from sol = eem_solve(section) or [Z0, sol] = rectcoax(a, b, c, d)';
    end
    error('eem:argument', '%s: expected a solution, but got %s; %s', ...
          caller, eem_check.describe(sol), advice);
  end
  if ~isscalar(sol)
    error('eem:argument', '%s: sol holds %d solutions, but must be one, such as sol(1)', ...
          caller, numel(sol));
  end
  if ~(isnumeric(sol.C) && ~isempty(sol.C) && ismatrix(sol.C) && size(sol.C, 1) == size(sol.C, 2))
    error('eem:argument', '%s: sol.C is %s, but must be a square matrix; solve again', ...
          caller, eem_check.describe(sol.C));
  end
  if any(isnan(sol.C(:)))
    error('eem:geometry', '%s: sol is NaN, because its geometry is impossible', caller);
  end
  sol.tol = eem_check.number(caller, 'sol.tol', sol.tol, 'tolerance');
  sol.section = eem_check.section(caller, sol.section);
end
