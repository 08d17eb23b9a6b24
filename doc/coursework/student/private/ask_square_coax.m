function q = ask_square_coax(g, answer)
  %ASK_SQUARE_COAX  The questions of assignment 4. Later ones start from the student's own bar.

  Z = @(x) rectcoax(x(1), x(1), x(2), x(2), 'p', x(3), 's', x(4), 'alpha', x(5));
  centred = @(side) [side, g.shield, 0, 0, 0];
  shifted = @(signs) Z(centred(answer.side) + signs .* g.plusminus);
  solved = @(scale, sigma) square_line(scale * answer.side, scale * g.shield, sigma);
  after = {'needs', {'side'}};

  k = free_space();
  hints = {@(x, ~) abs(x - Z(centred(g.shield * exp(-g.Z0 / 60)))) < 0.2, ...
           'That is the rule for round coax. A square line has another ratio.'};
  q = question(1, 'side', 'the bar''s side, in m', g.Z0, 'mistakes', hints, ...
               'measure', {'Z0', @(side) Z(centred(side))}, ...
               'rules', {@(x) x > 0 && x < g.shield, 'The bar must fit the shield. Give metres.'});

  hints = {times_expected(1e-3), 'This is per millimetre. Give it per metre.'
           times_expected(g.plusminus(1)), 'This is the change over the tolerance, not the slope.'};
  slope = @() (shifted([1 0 0 0 0]) - shifted([-1 0 0 0 0])) / (2 * g.plusminus(1));
  q(2) = question(2, 'slope', 'dZ0/dside, in ohm/m', slope, after{:}, 'tol', 5e-3, ...
                  'mistakes', hints);

  extremes = @(moved) [shifted([1 -1 moved]), shifted([-1 1 0 0 0])];
  hints = {@(x, ~) x(1) > x(2), 'Give the lowest first.'
           @(x, ~) abs(mean(x) - g.Z0) < 0.02, ...
           'This is even about the nominal value, as slopes predict. Is a zero slope harmless?'
           @() [shifted([1 -1 1 1 1]), shifted([-1 1 1 1 1])], ...
           'The highest Z0 is not at a corner of the tolerances. Where is the bar then?'
           @() extremes([1 0 1]), 'The bar can be off centre in both directions at once.'
           @() extremes([1 1 0]), 'The bar can also be turned.'};
  q(3) = question(3, 'worst', 'the lowest and highest Z0, in ohm', @() extremes([1 1 1]), ...
                  after{:}, 'mistakes', hints);

  yield = @(varargin) getfield(eem_tolerance(Z, centred(answer.side), g.plusminus, ...
                                             'limits', g.limits, varargin{:}), 'yield');
  hints = {@(x, ~) x > 1, 'Give a fraction, not per cent.'
           @(x, ~) x == 1, 'Every sample passes. Did you give the limits?'
           @(x, y) abs(x + y - 1) < 0.05, 'This is the share that fails.'
           @() yield('distribution', 'normal'), ...
           'Too hopeful. Do all five vary, and uniformly over their tolerances?'};
  % Three deviations of the difference of two runs of 1000 samples, so that any seed passes.
  q(4) = question(4, 'yield', 'the fraction of good lines', @() yield(), after{:}, ...
                  'margin', 0.06, 'mistakes', hints);

  loss = @(sol) g.len * getfield(eem_rlgc(sol, g.f), 'loss');
  hints = {times_expected(1 / g.len), 'This is the loss of one metre.'
           times_expected(log(10) / 20), 'This is in nepers.'
           times_expected(1 / 2), 'Half is missing: amplitudes take 20 log10, powers 10 log10.'
           @() loss(solved(1, 5.8e7)), 'This line is of copper, the default. Give the metal.'
           @() loss(solved(1e3, g.sigma)), 'The lengths went in as millimetres, not metres.'};
  q(5) = question(5, 'loss', 'the loss of the whole length, in dB', ...
                  @() loss(solved(1, g.sigma)), after{:}, 'tol', 5e-3, 'mistakes', hints);

  band = @(scale) g.margin * eem_cutoff(solved(scale, g.sigma));
  hints = {times_expected(1 / g.margin), 'This is the cut-off itself. Keep the margin.'
           g.margin * k.c0 / (2 * g.shield), 'That is the empty shield. The bar lowers the cut-off.'
           @() g.margin * k.c0 / (2 * (g.shield + answer.side)), ...
           'That is the rule of the mean perimeter. Solve for the mode.'};
  q(6) = question(6, 'band', 'the top of the usable band, in Hz', @() band(1), after{:}, ...
                  'tol', 1e-3, 'mistakes', hints);

  hints = {g.ftop * g.margin, 'This puts the cut-off itself at the top. Keep the margin.'};
  q(7) = question(7, 'largest', 'the side of the largest shield, in m', g.ftop, 'tol', 1e-3, ...
                  'measure', {'the top of the band', @(shield) band(shield / g.shield)}, ...
                  'rules', {@(x) x > 0 && x < 1, 'Give metres.'}, after{:}, 'mistakes', hints);
end

function sol = square_line(side, shield, sigma)
  [~, sol] = rectcoax(side, side, shield, shield, 'sigma', sigma);
end
