function [circuit, misfit] = line_circuit(caller, line, f, len)
  %LINE_CIRCUIT  A passive circuit for a length of LINE, which is given at the rising row F.
  %   It has an ideal line for each mode, with lossy lumps along them and a lossless network at
  %   each end for dispersion. MISFIT is its greatest error in S at each frequency.
  %
  %   CIRCUIT.voltages has a column for each mode, with the rows Z0 and delay for the whole length.
  %   The length is cut into CIRCUIT.cells equal cells. CIRCUIT.series and CIRCUIT.shunt list the
  %   lossy branches of one cell, in the modes' terms (see FIT_LOSSES). The shunt ones follow the
  %   series ones, or if CIRCUIT.split, half of each lies on either side. CIRCUIT.ends has a
  %   network for each mode (see FIT_DISPERSION), in units of the impedance CIRCUIT.ends_Z.

  goal = 0.006; % in S; leaves room below the stated 0.01 for frequencies between the samples
  most_coupled = 8; % signals; the joint fit grows as their fourth power, and then takes 10 s

  how.dispersive = disperses(line);
  [how.coupled, how.balanced] = deal(false);
  [circuit, misfit, uncoupled] = best_circuit(caller, line, f, len, how, goal);
  remedies = {'coupled', 'balanced'};
  remedies = remedies([uncoupled && size(line.Rdc, 1) <= most_coupled, ...
                       how.dispersive && ~any(line.Gdc(:)) && ~isempty(circuit.shunt)]);
  for k = 1:numel(remedies)
    if max(misfit) > goal
      [trial, trial_misfit] = best_circuit(caller, line, f, len, ...
                                           setfield(how, remedies{k}, true), goal); %#ok<SFLD>
      if is_better(trial_misfit, misfit, goal)
        [circuit, misfit, how.(remedies{k})] = deal(trial, trial_misfit, true);
      end
    end
  end
end

function better = is_better(trial_misfit, misfit, goal)
  % By enough to pay for a larger circuit.
  better = max(trial_misfit) < max(misfit) - goal / 4;
end

function [circuit, misfit, uncoupled] = best_circuit(caller, line, f, len, how, goal)
  reference = 50; % ohm, in which the accuracy is stated
  refinement = 1.5; % more cells, which cuts their error to under a half

  dispersive = how.dispersive;
  [L, C] = ladder_constants(line, f, dispersive);
  if how.balanced
    [L, C] = balance(L, C, f);
  end
  [series, line_L, series_left] = fit_losses(line.Rdc, L, 2 * pi * f, how);
  [shunt, line_C, shunt_left] = fit_losses(line.Gdc, C, 2 * pi * f, how);
  uncoupled = series_left || shunt_left;

  [~, ~, slowness2, V] = eem_core.coupled_modes(line_C, inv(line_L), 0);
  circuit.voltages = V;
  circuit.delay = len * sqrt(slowness2');
  circuit.Z0 = sqrt(slowness2') ./ sum(V .* (line_C * V), 1);
  circuit.series = change_turns(series, sqrt(len) * inv(V));
  circuit.shunt = change_turns(shunt, sqrt(len) * V');
  circuit.ends = repmat(fit_dispersion(), size(circuit.Z0));
  circuit.ends_Z = circuit.Z0;
  [circuit.cells, circuit.split, circuit.fmax] = deal(1, false, Inf);
  lossy = ~isempty(series) || ~isempty(shunt);
  if ~lossy && ~dispersive % ideal lines are exact
    misfit = zeros(size(f));
    return
  end
  circuit.fmax = f(end);

  wanted = line_scattering(caller, line, f, len, reference);
  measure = @(trial) max(reshape(abs(circuit_scattering(trial, f, reference) - wanted), ...
                                 [], numel(f)));
  whole = circuit;
  limit = cell_limit(numel(circuit.Z0));
  if lossy
    circuit = cut_into(whole, count_cells(caller, whole, f(end), limit));
  end
  misfit = measure(circuit);
  if dispersive && max(misfit) > goal
    corrected = with_dispersion(whole, line, f, len);
    trial = cut_into(corrected, circuit.cells);
    trial_misfit = measure(trial);
    if max(trial_misfit) < max(misfit)
      [whole, circuit, misfit] = deal(corrected, trial, trial_misfit);
    end
  end
  while lossy && max(misfit) > goal && circuit.cells < limit
    trial = cut_into(whole, min(limit, ceil(refinement * circuit.cells)));
    trial_misfit = measure(trial);
    if ~is_better(trial_misfit, misfit, goal) % the error is not the cells'
      break
    end
    [circuit, misfit] = deal(trial, trial_misfit);
  end
end

function [L, C] = ladder_constants(line, f, dispersive)
  % The quasi-TEM line, which unlike the true one has passive R, L, G and C, with each mode's
  % losses scaled to those of the true wave.
  [L, C] = deal(line.quasi.L, line.quasi.C);
  if ~dispersive
    return
  end
  [~, ~, ~, V] = eem_core.coupled_modes(real(C(:, :, end)), inv(real(L(:, :, end))), 0);
  quasi = line;
  [quasi.L, quasi.C] = deal(L, C);
  [z, y] = modal_immittances(line, f, V);
  [quasi_z, quasi_y] = modal_immittances(quasi, f, V);
  ratio = real(sqrt(z) .* sqrt(y)) ./ real(sqrt(quasi_z) .* sqrt(quasi_y));
  ratio(~isfinite(ratio)) = 1;
  for k = 2:numel(f)
    scale = V * diag(sqrt(max(ratio(k, :), 0))) / V;
    w = 2 * pi * f(k);
    R = scale * (line.Rdc - w * imag(L(:, :, k))) * scale';
    G = scale' * (line.Gdc - w * imag(C(:, :, k))) * scale;
    L(:, :, k) = complex(real(L(:, :, k)), (line.Rdc - R) / w);
    C(:, :, k) = complex(real(C(:, :, k)), (line.Gdc - G) / w);
  end
  L = L + added_coupling(line.L(:, :, end) - L(:, :, end), inv(V)');
  C = C + added_coupling(line.C(:, :, end) - C(:, :, end), V);
end

function [L, C] = balance(L, C, f)
  % A lossy dielectric makes the impedance complex, and the end networks delay the small echo of
  % that. With half of the loss moved to the series side, the wave is the same but has no echo.
  kept = find(f >= 0.1 * f(end), 1); % where the impedance stays; lower down a line is short
  total = sum(sum(C .* eye(size(C, 1)), 1), 2);
  half = sqrt(total / real(total(kept)));
  L = L .* half;
  C = C ./ half;
end

function added = added_coupling(change, directions)
  % Dispersion also couples unlike modes, which their own end networks cannot. A constant part of
  % its CHANGE at the top frequency does so nearly.
  share = 0.75; % the x^3 - share*x of least peak, by Chebyshev
  modal = directions' * real(change) * directions;
  added = share * (directions' \ (modal - diag(diag(modal))) / directions);
end

function [z, y] = modal_immittances(line, f, V)
  % Each mode's own series impedance and shunt admittance: a column a mode, a row a frequency.
  s = 2i * pi * reshape(f, 1, 1, []);
  z = along(line.Rdc + s .* line.L, inv(V)');
  y = along(line.Gdc + s .* line.C, V);
end

function values = along(pages, directions)
  n = size(directions, 1);
  squares = reshape(reshape(directions, n, 1, n) .* reshape(directions, 1, n, n), n^2, n);
  values = reshape(pages, n^2, []).' * squares;
end

function circuit = with_dispersion(circuit, line, f, len)
  n = numel(circuit.Z0);
  [z, y] = modal_immittances(line, f, circuit.voltages);
  lump_z = along(branch_immittance(circuit.series, f, n), eye(n));
  lump_y = along(branch_immittance(circuit.shunt, f, n), eye(n));
  x = f(2:end)' / f(end);
  w = 2 * pi * f(end);
  low = find(x >= 0.05, 1); % where the end networks are still plain wires
  middle = find(x >= 0.3, 1); % where most all-pass sections act
  for m = 1:n
    % The ladder's impedance is not the ideal line's, as its lumps hold some of L and C.
    ideal = w * circuit.delay(m) * [circuit.Z0(m), 1 / circuit.Z0(m)];
    lumps = [lump_z(2:end, m), lump_y(2:end, m)];
    ladder = 1i * x * ideal + lumps;
    ratio = sqrt(abs(z(low + 1, m) / y(low + 1, m) * ladder(low, 2) / ladder(low, 1)));
    ideal = ideal .* [ratio, 1 / ratio];
    ladder = 1i * x * ideal + lumps;
    Z = sqrt(abs(ladder(middle, 1) / ladder(middle, 2)));
    unit = [Z, 1 / Z];
    spare = min(ideal ./ unit);
    lumps = ladder ./ unit - 1i * x * spare;
    mode = struct('x', x, 'radians', spare, 'lump_z', lumps(:, 1), 'lump_y', lumps(:, 2), ...
                  'z', z(2:end, m) * len / Z, 'y', y(2:end, m) * len * Z);
    [circuit.ends(m), kept] = fit_dispersion(mode);
    circuit.ends_Z(m) = Z;
    ideal = ideal + (kept' - 1) * spare .* unit;
    circuit.Z0(m) = sqrt(ideal(1) / ideal(2));
    circuit.delay(m) = sqrt(prod(ideal)) / w;
  end
end

function limit = cell_limit(signals)
  most_lines = 5000; % ngspice then takes minutes for a short transient
  always_allowed = 100; % what the default fmax needs
  limit = max(always_allowed, floor(most_lines / signals));
end

function cells = count_cells(caller, whole, fmax, limit)
  % A cell is under a quarter wave, and its lumps are too small to reflect: a lump of x nepers
  % and radians in a cell of b radians errs by about x*b/6.
  lump_error = 0.005; % half of the stated accuracy
  [series, shunt] = lump_sizes(whole);
  radians = 2 * pi * fmax * max(whole.delay);
  fewest = ceil(radians * 2 / pi);
  if ~(fewest <= limit)
    error('eem:tooLarge', ['%s: up to fmax = %g Hz the circuit needs %d cells, but the limit ', ...
                           'is %d; lower ''fmax'', or set ''losses'' to false'], ...
          caller, fmax, fewest, limit);
  end
  lumped = min(1, (series + shunt) / 2);
  radians = radians * sqrt((1 + series) * (1 + shunt));
  cells = min(limit, ceil(radians * max(2 / pi, sqrt(lumped / (6 * lump_error)))));
end

function [series, shunt] = lump_sizes(whole)
  % At fmax, as fractions of the ideal lines' own series impedance and shunt admittance.
  n = numel(whole.Z0);
  radians = 2 * pi * whole.fmax * whole.delay;
  relative = @(lump, own) norm(lump ./ sqrt(own' * own));
  series = relative(branch_immittance(whole.series, whole.fmax, n), radians .* whole.Z0);
  shunt = relative(branch_immittance(whole.shunt, whole.fmax, n), radians ./ whole.Z0);
end

function circuit = cut_into(whole, cells)
  % A series lump and then a shunt one are lopsided, and reflect half of their product each cell.
  lopsided = 0.001; % in S: a tenth of the stated accuracy
  circuit = whole;
  circuit.cells = cells;
  circuit.series = change_turns(whole.series, 1 / sqrt(cells));
  circuit.shunt = change_turns(whole.shunt, 1 / sqrt(cells));
  [series, shunt] = lump_sizes(whole);
  circuit.split = series * shunt * 2 * pi * whole.fmax * max(whole.delay) / cells / 2 > lopsided;
end

function branches = change_turns(branches, matrix)
  for k = 1:numel(branches)
    branches(k).turns = matrix * branches(k).turns;
  end
end
