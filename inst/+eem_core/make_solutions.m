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

  % Single lines and mirrored pairs are each done together, since sweeps hold thousands.
  signals = cellfun('length', {r.C});
  one = signals == 1;
  if any(one)
    C = [r(one).C];
    C0 = [r(one).C0];
    values = num2cell([eta0 ./ sqrt(C .* C0); C / (eta0 * c0); eta0 ./ (c0 * C0); C ./ C0]);
    [sol(one).Z0] = values{1, :};
    [sol(one).C] = values{2, :};
    [sol(one).L] = values{3, :};
    [sol(one).eeff] = values{4, :};
  end
  if all(one)
    return
  end

  pairs = signals == 2;
  C = reshape([r(pairs).C], 4, []);
  C0 = reshape([r(pairs).C0], 4, []);
  mirrored = pairs;
  mirrored(pairs) = C(1, :) == C(4, :) & C0(1, :) == C0(4, :);
  if any(mirrored)
    own = mirrored(pairs);
    [Z, inductance, eeff, modes] = even_and_odd(C(:, own), C0(:, own), [r(mirrored).err]);
    values = [pages(eta0 * Z); pages(C(:, own) / (eta0 * c0)); pages(inductance * (eta0 / c0)); ...
              num2cell(eeff, 1); pages(modes)];
    [sol(mirrored).Z0] = values{1, :};
    [sol(mirrored).C] = values{2, :};
    [sol(mirrored).L] = values{3, :};
    [sol(mirrored).eeff] = values{4, :};
    [sol(mirrored).modes] = values{5, :};
  end
  for k = reshape(find(~one & ~mirrored), 1, [])
    [Z, inductance, sol(k).eeff, sol(k).modes] = eem_core.coupled_modes(r(k).C, r(k).C0, r(k).err);
    sol(k).Z0 = eta0 * Z;
    sol(k).C = r(k).C / (eta0 * c0);
    sol(k).L = inductance * (eta0 / c0);
  end
  if any(pairs)
    Z = reshape([sol(pairs).Z0], 4, []);
    differential = Z(1, :) + Z(4, :) - 2 * Z(3, :);
    common = (Z(1, :) + Z(4, :) + 2 * Z(3, :)) / 4;
    values = num2cell([differential; common; differential / 2; 2 * common]);
    [sol(pairs).Zdiff] = values{1, :};
    [sol(pairs).Zcomm] = values{2, :};
    [sol(pairs).Zodd] = values{3, :};
    [sol(pairs).Zeven] = values{4, :};
  end
end

function [Z, L, eeff, modes] = even_and_odd(C, C0, err)
  % COUPLED_MODES for pairs with equal self terms. Each column holds one 2-by-2 matrix.
  to_modes = [1 1 0 0; 1 -1 0 0];
  from_modes = [1 1; 1 -1; 1 -1; 1 1] / 2;
  C = to_modes * C;
  C0 = to_modes * C0;
  Z = from_modes * (1 ./ sqrt(C .* C0));
  L = from_modes * (1 ./ C0);
  eeff = C ./ C0;
  odd_first = eeff(1, :) - eeff(2, :) > eem_core.speed_resolution(err) .* eeff(1, :);
  eeff = sort(eeff, 1);
  second_volts = 1 - 2 * odd_first;
  modes = ([1; 0; 1; 0] + [0; 1; 0; -1] * second_volts) / sqrt(2);
end

function cells = pages(columns)
  cells = reshape(num2cell(reshape(columns, 2, 2, []), [1 2]), 1, []);
end
