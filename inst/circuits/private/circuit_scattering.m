function S = circuit_scattering(circuit, f, Zref)
  %CIRCUIT_SCATTERING  S of a LINE_CIRCUIT at the frequencies F, as a simulator would find it.

  n = numel(circuit.Z0);
  I = full(eye(n));
  pages = repmat(I, [1 1 numel(f)]);
  % Inside, each mode refers to its own line's impedance.
  root = sqrt(circuit.Z0);
  z = branch_immittance(circuit.series, f, n) ./ (root' * root);
  y = branch_immittance(circuit.shunt, f, n) .* (root' * root) / (1 + circuit.split);
  through = eem_page.solve(I + z / 2, pages);
  lump = [I - through, through; through, I - through];
  through = eem_page.solve(I + y / 2, pages);
  shunt = [through - I, through; through, through - I];
  lump = join_networks(lump, shunt);
  if circuit.split
    lump = join_networks(shunt, lump);
  end
  s = 2i * pi * reshape(f, 1, 1, []);
  half = exp(-s .* [circuit.delay, circuit.delay] / (2 * circuit.cells));
  chain = repeat(lump .* half .* permute(half, [2 1 3]), circuit.cells);

  turns = circuit.voltages .* sqrt(circuit.ends_Z) / sqrt(Zref);
  back = inv(I + turns' * turns);
  transformer = [2 * turns * back * turns' - I, 2 * turns * back; 2 * back * turns', 2 * back - I];
  front = join_networks(repmat(transformer, [1 1 numel(f)]), end_networks(circuit, f));
  step = (circuit.Z0 - circuit.ends_Z) ./ (circuit.Z0 + circuit.ends_Z);
  step = [diag(step), diag(sqrt(1 - step.^2)); diag(sqrt(1 - step.^2)), -diag(step)];
  front = join_networks(front, repmat(step, [1 1 numel(f)]));
  reverse = [n + 1:2 * n, 1:n];
  S = join_networks(join_networks(front, chain), front(reverse, reverse, :));
end

function S = repeat(S, count)
  if count > 1
    half = repeat(S, floor(count / 2));
    twice = join_networks(half, half);
    if mod(count, 2)
      S = join_networks(twice, S);
    else
      S = twice;
    end
  end
end

function S = end_networks(circuit, f)
  % Outer ports first. Each network is lossless, which gives its inner reflection.
  n = numel(circuit.Z0);
  S = zeros(2 * n, 2 * n, numel(f));
  for m = 1:n
    [outer, through] = end_response(circuit.ends(m), f(:) / circuit.fmax, 0);
    S(m, m, :) = outer;
    S(m, n + m, :) = through;
    S(n + m, m, :) = through;
    S(n + m, n + m, :) = -conj(outer) .* through ./ conj(through);
  end
end
