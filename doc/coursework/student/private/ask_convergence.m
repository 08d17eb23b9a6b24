function q = ask_convergence(g, ~)
  %ASK_CONVERGENCE  The questions of assignment 2.

  k = free_space();
  Z = k.paper * series(g, 'paper-quarter');
  truth = rectcoax(g.a, g.b, g.c, g.d);
  steps = diff(Z);
  shrink = steps(1:end - 1) ./ steps(2:end);
  once = Z(2:end) + steps;
  twice = once(end) + (once(end) - once(end - 1)) / (2^(4 / 3) - 1);

  hints = {Z / k.paper, 'These have the SI impedance of free space. Which does the paper use?'
           @(x, ~) near(x, k.paper * series(g, 'paper')) || near(x, series(g, 'paper')), ...
           'Table 1 places its electrodes in another way. See "help eem_electrodes".'
           @(x, ~) all(x == x(1)), 'Nothing changes with N. Is the classic method selected?'};
  q = question(1, 'Z', 'the impedance for each N, in ohm', Z, 'tol', 2e-6, 'mistakes', hints);

  hints = {shrink, 'These are ratios of steps. The order is an exponent.'
           log(shrink), 'Check the logarithm''s base: by what factor does N grow?'
           log10(shrink), 'Check the logarithm''s base: by what factor does N grow?'
           -log2(shrink), 'The ratio is upside down: convergence means an order above 0.'};
  q(2) = question(2, 'order', 'the observed order of each three neighbours', log2(shrink), ...
                  'margin', 0.005, 'needs', {'Z'}, 'mistakes', hints);

  hints = {Z(2:end) + steps / 3, 'These weights remove an error of second order. Is that yours?'
           Z(1:end - 1) - steps, 'You step away from the limit. Which of a pair is the better?'
           Z(2:end) - steps / 2, 'A mean lies between the two values; the limit lies beyond.'};
  q(3) = question(3, 'once', 'the extrapolated value of each two neighbours, in ohm', once, ...
                  'tol', 4e-6, 'needs', {'Z'}, 'mistakes', hints);

  hints = {once(end), 'This is extrapolated once. Go on, with the next exponent.'
           once(end) + (once(end) - once(end - 1)) / 3, 'The second exponent is not 2.'
           2 * once(end) - once(end - 1), 'The term in 1/N is gone already. Remove the next one.'
           truth, 'This is the true impedance. The task wants the limit of the table.'};
  q(4) = question(4, 'limit', 'the limit of Table 1, in ohm', twice, 'tol', 1e-6, ...
                  'needs', {'once'}, 'mistakes', hints);

  hints = {truth * k.paper, 'This is still the limit of the table. Which constant is rounded?'
           truth * k.paper^2, 'The correction goes the wrong way.'
           truth * 377 / k.eta0, 'The paper rounds the constant, and 377 rounds it again.'};
  q(5) = question(5, 'corrected', 'the limit with SI constants, in ohm', truth, 'tol', 1e-5, ...
                  'needs', {'limit'}, 'mistakes', hints);

  needed = @(reference) g.N(end) * abs(Z(end) / reference - 1) / g.goal;
  hints = {needed(truth), 'The error that you scale mixes two impedances of free space.'
           sqrt(needed(twice) * g.N(end)), 'That would do for a method of second order.'
           needed(twice) * twice, 'The goal is a relative error, not one in ohm.'};
  q(6) = question(6, 'needed', 'the number of electrodes that reaches the goal', needed(twice), ...
                  'tol', 0.1, 'needs', {'limit'}, 'mistakes', hints);
end

function Z = series(g, placement)
  Z = arrayfun(@(n) rectcoax(g.a, g.b, g.c, g.d, 'electrodes', n, 'placement', placement), g.N);
end
