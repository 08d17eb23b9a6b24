function sol = make_solutions(r, sections, tol, eta0)
  %MAKE_SOLUTIONS  Line parameters from capacitances.
  %   R is a struct array with C and C0 (Maxwell matrices with and without the dielectrics, over
  %   eps0), err and unknowns. SECTIONS is a cell array of its size; SOL takes that size too.
  space = eem_core.constants();
  c0 = space.c0;
  sol = struct('Z0', [], 'C', [], 'L', [], 'eeff', [], 'modes', 1, ...
               'err', reshape({r.err}, size(r)), 'unknowns', reshape({r.unknowns}, size(r)), ...
               'Zdiff', [], 'Zcomm', [], 'Zodd', [], 'Zeven', [], ...
               'section', reshape(sections, size(r)), 'tol', tol, 'eta0', eta0);

  % Lines with one signal are done together, since sweeps hold thousands.
  one = cellfun('length', {r.C}) == 1;
  if any(one)
    C = [r(one).C];
    C0 = [r(one).C0];
    values = num2cell([eta0 ./ sqrt(C .* C0); C / (eta0 * c0); eta0 ./ (c0 * C0); C ./ C0]);
    [sol(one).Z0] = values{1, :};
    [sol(one).C] = values{2, :};
    [sol(one).L] = values{3, :};
    [sol(one).eeff] = values{4, :};
  end

  several = find(~one);
  for member = 1:numel(several)
    k = several(member);
    [Z, inductance, sol(k).eeff, sol(k).modes] = eem_core.coupled_modes(r(k).C, r(k).C0, r(k).err);
    Z = eta0 * Z;
    sol(k).Z0 = Z;
    sol(k).C = r(k).C / (eta0 * c0);
    sol(k).L = inductance * (eta0 / c0);
    if size(Z, 1) == 2
      sol(k).Zdiff = Z(1, 1) + Z(2, 2) - 2 * Z(1, 2);
      sol(k).Zcomm = (Z(1, 1) + Z(2, 2) + 2 * Z(1, 2)) / 4;
      sol(k).Zodd = sol(k).Zdiff / 2;
      sol(k).Zeven = 2 * sol(k).Zcomm;
    end
  end
end
