function line = apply(line, wave, band, medium, f)
  %APPLY  Add the converged WAVE to the quasi-TEM LINE of EEM_LINE.CONSTANTS, at the frequencies F.

  below = f < band.floor;
  if any(below) && any(medium.fillings(:, 3))
    line.Gdc = conductance(wave, band.floor);
  end
  through = line.Gdc ./ (2i * pi * reshape(wave.f, 1, 1, []));
  added = @(A) at_frequencies(wave.f, A, f, band.floor);
  line.L = line.L + added(wave.L);
  line.C = line.C + added(wave.C - through);
  line.quasi.C = line.quasi.C + added(wave.quasi - through);

  x = log(max(f, band.floor));
  line.leak = eem_wave.join_up(log(wave.f), wave.leak, x);
  line.faint = eem_wave.join_up(log(wave.f), wave.faint, x);
  line.loose = eem_wave.join_up(log(wave.f), wave.loose, x) .* (f >= band.floor);
  line.err = line.loose + hypot(line.err, eem_wave.join_up(log(wave.f), wave.err, x));

  own = f > 0;
  s = 2i * pi * reshape(f(own), 1, 1, []);
  C = line.C(:, :, own) + line.Gdc ./ s;
  [line.L(:, :, own), C] = eem_wave.passive(line.L(:, :, own), C, line.Rdc ./ s);
  line.C(:, :, own) = C - line.Gdc ./ s;
end

function A = at_frequencies(known, A, f, lowest)
  % Below the floor all is linear in f.
  below = f < lowest;
  if ~any(below)
    A = eem_wave.interpolate(known, A, f);
    return
  end
  A = eem_wave.interpolate(known, A, [max(f, lowest), 2 * lowest]);
  slope = A(:, :, end) - A(:, :, find(below, 1));
  A = A(:, :, 1:end - 1) + slope .* reshape(min(f / lowest - 1, 0), 1, 1, []);
end

function G = conductance(wave, lowest)
  % At the floor, voltages that drive a current through a conducting filling have a loss tangent in
  % the thousands, and those that an insulator blocks have one far below 1.
  [~, k] = min(abs(wave.f - lowest));
  C = wave.whole_C(:, :, k);
  [V, stored] = eig(real(C));
  root = sqrt(abs(stored)) * V'; % a C that is far off must still give a G
  tangents = root' \ -imag(C) / root;
  [V, tangents] = eig((tangents + tangents') / 2);
  G = 2 * pi * lowest * root' * V * (tangents .* (tangents > 1)) * V' * root;
  G = (G + G') / 2;
end
