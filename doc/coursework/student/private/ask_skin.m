function q = ask_skin(g, ~)
  %ASK_SKIN  The questions of assignment 7.

  k = free_space();
  mu0 = k.eta0 / k.c0;
  Rdc = 8 / (g.sigma * pi * g.d^2);
  one_wire = {times_expected(1 / 2), 'This is one wire. The current also has to come back.'};
  hints = [one_wire; {times_expected(1 / 4), 'd is the diameter, not the radius.'}];
  q = question(1, 'Rdc', 'the loop''s resistance at DC, in ohm/m', Rdc, 'mistakes', hints);

  depth = @(f) 1 ./ sqrt(pi * f * mu0 * g.sigma);
  hints = {times_expected(1 / sqrt(2 * pi)), 'The formula takes f in hertz, not 2 pi f.'
           depth(g.f).^2, 'The root is missing.'};
  q(2) = question(1, 'depth', 'the skin depth at each f, in m', depth(g.f), 'mistakes', hints);

  alone = @(f) Rdc * real(bessel_factor(g.d ./ (2 * depth(f))));
  hints = [one_wire
           {Rdc * abs(bessel_factor(g.d ./ (2 * depth(g.f)))), 'Take the real part, not the size.'
            alone(4 * g.f), 'x holds the radius, which is half of d.'}];
  q(3) = question(2, 'Ralone', 'R of wires far apart at each f, in ohm/m', alone(g.f), ...
                  'mistakes', hints);

  % Three times the default accuracy of eem_rlgc, which both the answer and the check have.
  solved = {'tol', 3e-3};
  resistance = @(sol, f) getfield(eem_rlgc(sol, f), 'R');
  hints = [one_wire
           {alone(g.f), 'These are the formula''s values. Solve the two wires together.'
            @(x, y) abs(x(1) / y(1) - 1 / 4) < 0.01, 'eem_circle takes the radius, not d.'
            @() resistance(wires(g, g.s + g.d), g.f), 's runs from centre to centre.'}];
  q(4) = question(3, 'R', 'the real line''s R at each f, in ohm/m', ...
                  @() resistance(wires(g, g.s), g.f), solved{:}, 'mistakes', hints);

  hints = {@(x, ~) x < 1.001, 'There R has not begun to rise. Give hertz.'};
  q(5) = question(4, 'fdouble', 'the frequency at which R is twice Rdc, in Hz', 2, 'tol', 5e-3, ...
                  'measure', {'R over Rdc', @(f) resistance(wires(g, g.s), f) / Rdc}, ...
                  'rules', {@(f) f > 0 && f < g.f(end), 'It lies in the sweep. Give hertz.'}, ...
                  'mistakes', hints);

  ends = mu0 / pi * [log(2 * g.s / g.d) + 1 / 4, acosh(g.s / g.d)];
  hints = {@(x, ~) x(1) < x(2), 'Give the value at DC first. Which has field inside the metal?'
           @(x, y) abs(x(1) / y(1) - 1) < 0.003 && x(2) > y(2), ...
           'The second is too high. Which solution has no field inside the metal at all?'};
  q(6) = question(5, 'Lends', 'L at DC and at very high frequency, in H/m', ends, 'tol', 1.5e-3, ...
                  'mistakes', hints);

  hints = {@(x, y) abs(x(1) * g.sigma * prod(g.trace) - 1) < 0.01, ...
           'At the lowest frequency this is the trace alone. Its ground is a copper rectangle.'
           @() resistance(board(g, g.h - (g.trace(2) + g.plane(2)) / 2), g.fboard), ...
           'h runs from face to face, not from centre to centre.'};
  q(7) = question(6, 'Rboard', 'the trace''s R at each of fboard, in ohm/m', ...
                  @() resistance(board(g, g.h), g.fboard), solved{:}, 'mistakes', hints);
end

function factor = bessel_factor(radius_in_depths)
  x = (1 + 1i) * radius_in_depths;
  factor = x .* besseli(0, x, 1) ./ (2 * besseli(1, x, 1));
end

function sol = wires(g, s)
  sol = eem_solve([eem_signal(eem_circle(g.d / 2), 'sigma', g.sigma), ...
                   eem_ground(eem_circle(g.d / 2, 'center', [s 0]), 'sigma', g.sigma)]);
end

function sol = board(g, h)
  bar = @(sides, y) eem_rect(sides(1), sides(2), 'center', [0 y]);
  sol = eem_solve([eem_signal(bar(g.trace, h + g.trace(2) / 2), 'sigma', g.sigma), ...
                   eem_ground(bar(g.plane, -g.plane(2) / 2), 'sigma', g.sigma)]);
end
