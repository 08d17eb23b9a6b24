function q = ask_matrix(g, ~)
  %ASK_MATRIX  The questions of assignment 1.

  k = free_space();
  e = eem_electrodes(g.a, g.b, g.c, g.d, 'p', g.p, 'alpha', g.alpha, 'electrodes', g.electrodes);
  A = eem_matrix(e, 'er', g.er);
  P = A(1:end - 1, 1:end - 1);
  apart = ~eye(size(P));
  [charges, phi0] = eem_charges(e, g.U, 'er', g.er);
  [Z0, sol] = rectcoax(g.a, g.b, g.c, g.d, 'p', g.p, 'alpha', g.alpha, 'er', g.er, ...
                       'electrodes', g.electrodes);
  round_coax = eem_solve(eem_coax(2 * g.ring(1), 2 * g.ring(2)));

  hints = {@(x, ~) any(isinf(diag(x))), ...
           'The diagonal is infinite. How far is a wire''s surface from its own axis?'
           @(x, y) near(x(apart), y(apart)), ...
           'Only the diagonal is off. Read the Kronecker term of Eq. 11 again, squares and all.'
           P / 2, 'A factor of 2 is lost. Is your logarithm of the distance or of its square?'
           P * 2, 'A factor of 2 too many. Is your logarithm of the distance or of its square?'
           P * g.er, 'This is the matrix of an empty line. The filling belongs in epsilon.'
           P / log(10), 'The paper''s ln is the natural logarithm.'
           P * 4 * pi * k.eps0 * g.er, 'The factor in front of the logarithm is missing.'};
  % Wires one unit apart have a coefficient of 0, give or take rounding.
  q = question(1, 'P', 'the potential coefficients, in m/F', P, 'margin', 0.01, 'mistakes', hints);

  hints = {@(x, ~) x(end, end) ~= 0, 'The corner is off. Does phi0 enter the sum of the charges?'
           @(x, ~) all(x(1:end - 1, end) == -1), ...
           'The last column has the wrong sign. Take the last unknown as +phi0, as Eq. 9 does.'
           @(x, y) ~isequal(x(end, :), y(end, :)), ...
           'The last row is off. It adds up the charges of both conductors.'
           @(x, y) ~isequal(x(:, end), y(:, end)), ...
           'The last column is off. How much does phi0 add to each wire''s potential?'};
  q(2) = question(2, 'A', 'the matrix of Eq. 10', A, 'needs', {'P'}, 'margin', 0.01, ...
                  'mistakes', hints);

  hints = {charges / g.U, 'These are the charges for 1 V.'
           -charges, 'The signs are reversed. Which conductor is at U?'
           charges / g.er, 'These are the charges of an empty line.'
           @(x, ~) abs(sum(x)) > 1e-6 * sum(abs(x)), ...
           'The charges do not add up to 0. Did you solve with the border, and a 0 beside it?'};
  q(3) = question(3, 'q', 'the charges, in C/m', charges, 'mistakes', hints, ...
                  'margin', 1e-6 * max(charges));
  hints = {-phi0, 'The sign is wrong: Eq. 10 misprints it. Follow Eq. 9.'
           phi0 - g.U / 2, 'The shield should be at 0 V, not at -U/2.'};
  q(4) = question(3, 'phi0', 'the constant of Eq. 9, in V', phi0, 'mistakes', hints, ...
                  'margin', 1e-9 * g.U);

  hints = {@(x, y) abs(x) < 1e-6 * y, 'All the charges together cancel. Which belong in Eq. 16?'
           sol.C * g.U, 'This is a charge, not yet a capacitance.'
           sol.C * 2, 'The shield''s charge is counted too.'};
  q(5) = question(4, 'C', 'the capacitance, in F/m', sol.C, 'mistakes', hints);
  hints = {Z0 / sqrt(g.er), 'Waves in the filling are slower than light in vacuum.'
           Z0 / k.paper, 'Light is a little slower than 3e8 m/s.'
           @() rectcoax(g.a, g.b, g.c, g.d, 'p', g.p, 'alpha', g.alpha, 'er', g.er), ...
           'This is the converged value. The task wants that of your own wires.'};
  q(6) = question(4, 'Z0', 'the impedance, in ohm', Z0, 'mistakes', hints);

  hints = {round_coax.Z0, 'This is the exact value. The task wants that of the wires.'
           @() ring_impedance(g, 1 / 2), 'The wires are too thick. See the paper''s Fig. 3.'
           times_expected(1 / sqrt(g.er)), 'The round line is empty.'};
  q(7) = question(5, 'Zring', 'the impedance of the two rings of wires, in ohm', ...
                  @() ring_impedance(g, 1 / 4), 'mistakes', hints);
  q(8) = question(6, 'ratio', 'the best wire radius over strip width', round_coax.Z0, ...
                  'measure', {'the rings'' impedance', @(ratio) ring_impedance(g, ratio)}, ...
                  'rules', {@(x) x > 0 && x < 0.5, ...
                            'Wires need a radius above 0, and touch at half the strip''s width.'});
end

function Z0 = ring_impedance(g, ratio)
  z = exp(2i * pi * (1:g.wires)' / g.wires) * g.ring;
  e = struct('x', real(z(:)), 'y', imag(z(:)), 'radius', ratio * 2 * pi * abs(z(:)) / g.wires, ...
             'conductor', repelem([1; 0], g.wires));
  k = free_space();
  Z0 = 1 / (k.c0 * e.conductor' * eem_charges(e, 1));
end
