function delay = edge_delay(lines, len, drive, plan)
  %EDGE_DELAY  How long an edge takes through a cascade of LINES, which are functions of frequency.
  %   It is the phase delay at the highest frequency of the edge that gets through, so it includes
  %   kinetic inductance, slow waves and the diffusion of a resistive line. PLAN is from STEP_PLAN.

  most_nepers = 1; % a third of the amplitude still arrives
  count = 100; % about 15 a decade
  f = logspace(log10(plan.lowest), log10(plan.knee), count);
  s = 2i * pi * f;
  lag = zeros(size(f));
  for k = 1:numel(lines)
    line = lines{k}(f);
    series = line.L + line.Rdc ./ reshape(s, 1, 1, []);
    shunt = line.C + line.Gdc ./ reshape(s, 1, 1, []);
    square = sum(sum(series .* drive, 1) .* sum(shunt .* drive, 1), 2);
    % Turned a quarter, since losses in both take the square towards the root's branch cut.
    lag = lag + len(k) * sqrt(1i * reshape(square, 1, [])) / sqrt(1i);
  end
  passing = [count, find(real(s .* lag) <= most_nepers)];
  delay = real(lag(passing(end)));
end
