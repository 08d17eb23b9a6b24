function text = spice_netlist(name, circuit)
  %SPICE_NETLIST  The subcircuit NAME for a LINE_CIRCUIT, after those that it is built from.

  n = numel(circuit.Z0);
  near = nodes('near', n);
  far = nodes('far', n);
  grounded = repmat({'ref'}, 1, n);
  if isempty(circuit.series) && isempty(circuit.shunt)
    text = '';
    fields = [nodes('', n); nodes('a0_', n); nodes('z_', n); num2cell([circuit.Z0; circuit.delay])];
    chain = sprintf('T%s %s ref %s ref Z0=%.12g TD=%.12g\n', fields{:});
  else
    text = subcircuit([name, '_lump'], nodes('a', n), nodes('b', n), lump(circuit));
    chain = chain_of_cells([name, '_lump'], circuit);
  end
  [near_modes, near_ends] = end_networks('n', nodes('a0_', n), circuit);
  [far_modes, far_ends] = end_networks('f', nodes('z_', n), circuit);
  body = [sprintf('* Signals to modes\n'), ...
          transformer('n', near, grounded, near_modes, circuit.voltages), ...
          transformer('f', far, grounded, far_modes, circuit.voltages), ...
          near_ends, far_ends, sprintf('* Modal lines\n'), chain];
  text = [text, subcircuit(name, near, far, body)];
end

function [modes, text] = end_networks(side, modes, circuit)
  % From each modal line outwards; MODES become the outer nodes.
  text = '';
  for m = 1:numel(modes)
    network = circuit.ends(m);
    stem = sprintf('%sd%d_', side, m);
    [Z0, w] = deal(circuit.ends_Z(m), 2 * pi * circuit.fmax);
    for k = 1:numel(network.centres)
      outer = sprintf('%sp%d', stem, k);
      added = all_pass(modes{m}, outer, Z0, w * network.centres(k), network.Q(k));
      text = [text, added]; %#ok<AGROW>
      modes{m} = outer;
    end
    for k = 1:numel(network.ladder)
      label = sprintf('%s%d', stem, k);
      if network.in_series(k)
        added = element('L', label, {modes{m}, label}, network.ladder(k) * Z0 / w);
        modes{m} = label;
      else
        added = element('C', label, {modes{m}, 'ref'}, network.ladder(k) / Z0 / w);
      end
      text = [text, added]; %#ok<AGROW>
    end
  end
  if ~isempty(text)
    text = [sprintf('* Dispersion\n'), text];
  end
end

function text = all_pass(inner, outer, Z0, w, Q)
  % A lattice with a common ground: a parallel resonator joins the two ends, and a series one
  % loads their mean voltage.
  [centre, middle] = deal([outer, 'm'], [outer, 'c']);
  text = [element('L', outer, {inner, outer}, 2 * Z0 / (Q * w)), ...
          element('C', outer, {inner, outer}, Q / (2 * Z0 * w)), ...
          element('L', centre, {centre, middle}, Z0 * Q / (2 * w)), ...
          element('C', centre, {middle, 'ref'}, 2 / (Z0 * Q * w)), ...
          transformer(outer, {centre}, {'ref'}, {inner, outer}, [0.5 0.5])];
end

function text = chain_of_cells(lump_name, circuit)
  % Lumps sit at the middle of their cells. Unlike T, the LTRA line holds the time step below its
  % delay, and REL=2 stops each of the many lines from scheduling steps of its own.
  n = numel(circuit.Z0);
  cells = circuit.cells;
  rows = repmat({''}, 1, cells + 1);
  for k = 0:cells
    [from, to, model] = deal(nodes(sprintf('a%d_', k), n), nodes(sprintf('b%d_', k), n), 'whole');
    if k == 0 || k == cells
      model = 'half';
    end
    if k == cells
      to = nodes('z_', n);
    else
      rows{k + 1} = wrapped([{sprintf('X%d', k + 1)}, to, nodes(sprintf('a%d_', k + 1), n), ...
                             {'ref', lump_name}]);
    end
    fields = [from; from; to; nodes(model, n)];
    rows{k + 1} = [sprintf('O%s %s ref %s ref %s\n', fields{:}), rows{k + 1}];
  end
  LC = repmat([circuit.Z0; 1 ./ circuit.Z0] .* circuit.delay / cells, 1, 2);
  fields = [nodes('whole', n), nodes('half', n); num2cell([LC; kron([1 0.5], ones(1, n))])];
  text = [sprintf('.model %s LTRA R=0 G=0 L=%.12g C=%.12g LEN=%g REL=2\n', fields{:}), rows{:}];
end

function text = lump(circuit)
  n = numel(circuit.Z0);
  text = series_loss(nodes('a', n), nodes('b', n), circuit.series);
  if circuit.split
    text = [text, shunt_loss('h', nodes('a', n), circuit.shunt, 0.5), ...
            shunt_loss('g', nodes('b', n), circuit.shunt, 0.5)];
  else
    text = [text, shunt_loss('g', nodes('b', n), circuit.shunt, 1)];
  end
end

function text = series_loss(from, to, branches)
  tops = nodes('s', numel(branches));
  turns = zeros(numel(from), numel(branches));
  text = '';
  for k = 1:numel(branches)
    branch = branches(k);
    R = [branch.weights, branch.dc(branch.dc > 0)];
    % Simulators round tiny resistors up, so the least is 1 ohm and the turns make up for it.
    turns(:, k) = branch.turns * sqrt(min(R));
    R = R / min(R);
    taps = [tops(k), nodes([tops{k}, '_'], numel(R) - 1), {'ref'}];
    for p = 1:numel(R)
      text = [text, element('R', taps{p}, taps(p:p + 1), R(p))]; %#ok<AGROW>
      if p <= numel(branch.poles)
        text = [text, element('L', taps{p}, taps(p:p + 1), R(p) / branch.poles(p))]; %#ok<AGROW>
      end
    end
  end
  text = [text, transformer('s', from, to, tops, turns)];
end

function text = shunt_loss(tag, modes, branches, share)
  tops = nodes(tag, numel(branches));
  turns = zeros(numel(branches), numel(modes));
  text = '';
  for k = 1:numel(branches)
    branch = branches(k);
    largest = max(abs(branch.turns));
    turns(k, :) = branch.turns / largest;
    scale = share * largest^2;
    G = branch.weights * scale;
    if branch.dc > 0
      text = [text, element('R', tops{k}, {tops{k}, 'ref'}, 1 / (branch.dc * scale))]; %#ok<AGROW>
    end
    taps = nodes([tops{k}, '_'], numel(G));
    for p = 1:numel(G)
      text = [text, element('R', taps{p}, [tops(k), taps(p)], 1 / G(p)), ...
              element('C', taps{p}, [taps(p), {'ref'}], G(p) / branch.poles(p))]; %#ok<AGROW>
    end
  end
  text = [text, transformer(tag, tops, repmat({'ref'}, size(tops)), modes, turns)];
end

function text = transformer(tag, from, to, others, turns)
  % Ideal: the drops from FROM to TO are TURNS times the voltages of OTHERS, and TURNS' times
  % their currents flows into OTHERS.
  rounding = 1e-9; % of a column's largest ratio
  text = '';
  for i = 1:numel(from)
    linked = find(abs(turns(i, :)) > rounding * max(abs(turns), [], 1));
    winding = sprintf('%sw%d', tag, i);
    taps = [from(i), nodes([winding, '_'], numel(linked)), to(i)];
    text = [text, element('V', winding, taps(1:2), 0)]; %#ok<AGROW>
    for k = 1:numel(linked)
      [other, ratio] = deal(others{linked(k)}, turns(i, linked(k)));
      text = [text, element('E', taps{k + 1}, [taps(k + (1:2)), {other, 'ref'}], ratio), ...
              element('F', taps{k + 1}, {'ref', other, ['V', winding]}, ratio)]; %#ok<AGROW>
    end
  end
end

function text = subcircuit(name, near, far, body)
  text = [wrapped([{'.subckt', name}, near, far, {'ref'}]), body, sprintf('.ends %s\n', name)];
end

function text = element(kind, label, pins, value)
  text = sprintf('%s%s%s %.12g\n', kind, label, sprintf(' %s', pins{:}), value);
end

function text = wrapped(words)
  words_a_line = 10; % about 80 columns
  for k = words_a_line + 1:words_a_line:numel(words)
    words{k} = sprintf('\n+ %s', words{k});
  end
  text = [words{1}, sprintf(' %s', words{2:end}), newline()];
end

function names = nodes(stem, count)
  names = arrayfun(@(k) sprintf('%s%d', stem, k), 1:count, 'UniformOutput', false);
end
