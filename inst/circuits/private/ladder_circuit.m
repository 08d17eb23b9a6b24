function circuit = ladder_circuit(caller, model, len, fmax)
  %LADDER_CIRCUIT  A passive circuit for a lossy line: ideal modal lines, with lumps between them.
  %   CIRCUIT.voltages has a column for each mode, with the rows Z0 and delay for the whole length.
  %   The length is cut into CIRCUIT.cells equal cells. CIRCUIT.series and CIRCUIT.shunt list the
  %   lossy branches of one cell. A branch is coupled to the modes by the column `turns`, and has
  %   the impedance, or admittance, dc + sum(weights .* s ./ (s + poles)).

  f = fmax * logspace(-6, 0.3, 80);
  poles = 2 * pi * fmax * logspace(-6, 1, 12);
  L = eem_line.sum_terms(model.L, model.series, f);
  C = eem_line.sum_terms(model.C, model.shunt, f);
  [series, line_L] = fit_branches(model.Rdc, L, 2 * pi * f, poles);
  [shunt, line_C] = fit_branches(0 * model.Rdc, C, 2 * pi * f, poles);

  [~, ~, slowness2, V] = eem_core.coupled_modes(line_C, inv(line_L), 0);
  circuit.voltages = V;
  circuit.delay = len * sqrt(slowness2');
  circuit.Z0 = sqrt(slowness2') ./ sum(V .* (line_C * V), 1);
  circuit.cells = 1;
  circuit.fmax = Inf;
  if ~isempty(series) || ~isempty(shunt)
    circuit.fmax = fmax;
    circuit.cells = count_cells(caller, model, line_L, line_C, len, fmax);
  end
  step = sqrt(len / circuit.cells);
  circuit.series = change_turns(series, step * inv(V));
  circuit.shunt = change_turns(shunt, step * V');
end

function [branches, rest] = fit_branches(dc, pages, w, poles)
  % Writes dc + s*pages as s*rest plus branches. Their directions diagonalise the loss both at DC
  % and at the top frequency, which for a symmetric pair makes them the even and the odd mode.
  top = dc - w(end) * imag(pages(:, :, end));
  [U, D] = eig((top + top') / 2);
  kept = diag(D) > 1e-9 * max(diag(D));
  whiten = U(:, kept) ./ sqrt(reshape(D(diag(kept)), 1, []));
  low = whiten' * dc * whiten;
  [rotation, ~] = eig((low + low') / 2);
  rest = real(pages(:, :, end));
  basis = 1 ./ (1i * w' + poles);
  branches = struct('turns', {}, 'dc', {}, 'poles', {}, 'weights', {});
  for k = 1:sum(kept)
    probe = whiten * rotation(:, k);
    values = reshape(pages, [], numel(w)).' * kron(probe, probe);
    resistance = max(0, probe' * dc * probe);
    loss = resistance - w' .* imag(values); % 1 at the top frequency
    weights = fit_poles(basis, values, w' ./ (loss + 0.02));
    turns = top * probe;
    rest = rest - (turns * turns') * real(basis(end, :) * weights);
    used = weights' > 1e-9;
    branches(k) = struct('turns', turns, 'dc', resistance * (resistance > 1e-12), ...
                         'poles', poles(used), 'weights', weights(used)');
  end
  rest = (rest + rest') / 2;
end

function weights = fit_poles(basis, values, importance)
  % Weights that are not negative make the branch passive. Real parts count from the top
  % frequency, since the ideal line takes up any constant.
  A = importance .* (basis - real(basis(end, :)));
  b = importance .* (values - real(values(end)));
  [A, b] = deal([real(A); imag(A)], [real(b); imag(b)]);
  scale = sqrt(sum(A.^2, 1));
  % Every pole slows the simulator, so the low ones come in only as they are needed.
  weights = zeros(size(A, 2), 1);
  for first = size(A, 2):-1:1
    weights(first:end) = lsqnonneg(A(:, first:end) ./ scale(first:end), b) ./ scale(first:end)';
    if max(abs(A * weights - b)) < 0.015
      return
    end
  end
end

function cells = count_cells(caller, model, line_L, line_C, len, fmax)
  % A cell is under a quarter wave, and its lumps are too small to reflect: a lump of x nepers
  % and radians in a cell of b radians errs by about x*b/6.
  w = 2 * pi * fmax;
  L = eem_line.sum_terms(model.L + model.Rdc / (1i * w), model.series, fmax);
  C = eem_line.sum_terms(model.C, model.shunt, fmax);
  radians = w * len * sqrt(max(abs(eig(L * C))));
  lumped = (max(abs(eig(L, line_L) - 1)) + max(abs(eig(C, line_C) - 1))) / 2;
  cells = ceil(radians * max(2 / pi, sqrt(lumped / (6 * 0.005))));
  limit = max(100, floor(5000 / size(L, 1)));
  if ~(cells <= limit)
    error('eem:tooLarge', ['%s: up to fmax = %g Hz the circuit needs %d cells, but the limit ', ...
                           'is %d; lower ''fmax'', or set ''losses'' to false'], ...
          caller, fmax, cells, limit);
  end
end

function branches = change_turns(branches, matrix)
  for k = 1:numel(branches)
    branches(k).turns = matrix * branches(k).turns;
  end
end
