function unedited(caller, sol, field)
  %UNEDITED  Refuse to mix SOL's constants with the FIELD of a section that has changed since.
  %   FIELD holds the capacitance over eps0 as C, and its estimated error as err.

  physical = eem_core.constants();
  C = field.C / (physical.c0 * eem_check.number(caller, 'sol.eta0', sol.eta0, 'positive'));
  allowed = 1e-6 + 4 * (eem_check.number(caller, 'sol.err', sol.err, 'notnan') + field.err);
  if ~isequal(size(C), size(sol.C)) || norm(C - sol.C) > allowed * norm(C)
    error('eem:argument', ['%s: sol.C does not belong to sol.section; after changing a shape ', ...
                           'or er, solve again: sol = eem_solve(sol.section)'], caller);
  end
end
