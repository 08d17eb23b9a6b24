function fc = first_cutoff(caller, sol, fmax)
  %FIRST_CUTOFF  A shielded line's first higher cut-off if it is at most FMAX, and otherwise Inf.
  %   It is Inf too for an open line, and for one past the limits of EEM_CUTOFF.

  tol = 1e-3;
  fc = Inf;
  physical = eem_core.constants();
  [pieces, section] = eem_check.pieces(caller, sol.section);
  glance = eem_core.gateway('waves', caller, section);
  er = [1, pieces.er];
  er = max(er(glance.seen > 0));

  % A mode that runs along the metal is at most twice as long as all of it; one that charges a gap
  % may be longer by the root of that gap's capacitance.
  longest = 2 * glance.perimeter * sqrt(max(er, max(diag(sol.C)) / physical.eps0));
  if fmax * longest < physical.c0
    return
  end
  try
    r = eem_core.gateway('cutoff', caller, section, 1, tol);
  catch problem
    if ~any(strcmp(problem.identifier, {'eem:geometry', 'eem:tooLarge', 'eem:singular'}))
      rethrow(problem);
    end
    return
  end
  lowest = physical.c0 * r.kc / (2 * pi * sqrt(r.er(2)));
  if lowest <= fmax
    fc = lowest;
  end
end
