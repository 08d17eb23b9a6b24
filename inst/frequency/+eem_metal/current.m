function J = current(caller, sol, f, amps, x, y, opts)
  %CURRENT  The complex current density, in A/m^2, at the points X and Y and the one frequency F.
  %   AMPS has each signal's current, which returns in the ground. J is NaN outside the metal and in
  %   perfect metal. Roughness is left out.

  [pieces, section] = eem_check.pieces(caller, sol.section);
  if all(isnan([pieces.conductor]) | isinf([pieces.sigma]))
    J = NaN(size(x));
    return
  end
  [re, im, err] = eem_core.gateway('current', caller, section, f, opts.tol, opts.wall, ...
                                   double(amps), double(x), double(y));
  eem_check.accuracy(caller, err, opts.tol);
  J = complex(re, im * (f > 0));
end
