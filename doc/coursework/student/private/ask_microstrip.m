function q = ask_microstrip(g, answer)
  %ASK_MICROSTRIP  The questions of assignment 6.

  thin = @(u, er) impedance(arrayfun(@(w) {eem_microstrip(w, 1, 0, er)}, u));
  [book, eeff, narrow, wide] = textbook(g.u, g.er);

  hints = {textbook(1 ./ g.u, g.er), 'The ratio is upside down: u is width over height.'
           narrow, 'The wide strips are off. They have a formula of their own.'
           wide, 'The narrow strips are off. They have a formula of their own.'
           narrow + wide - book, 'The two formulas are used on the wrong sides of u = 1.'
           book .* sqrt(eeff / g.er), 'Part of the field is in air. Which permittivity counts?'
           book ./ sqrt(eeff), 'The impedance goes with the root of the permittivity.'
           @(x, y) near(x(g.u < 1) * log(10), y(g.u < 1)), 'ln is the natural logarithm.'};
  q = question(1, 'Zbook', 'the formula''s impedance for each u, in ohm', book, 'mistakes', hints);

  hints = {book, 'These are the formula''s values. Solve the field.'
           @() thin(1 ./ g.u, g.er), 'Width and height are swapped.'
           @() thin(g.u, 1), 'These lines have no substrate.'
           @(x, y) all(x < y & x > 0.7 * y), 'All are too low. These strips have no thickness.'};
  q(2) = question(2, 'Zfield', 'the solved impedance for each u, in ohm', @() thin(g.u, g.er), ...
                  'mistakes', hints);

  errors = @() book ./ thin(g.u, g.er) - 1;
  hints = {times_expected(100), 'Give a fraction, not per cent.'
           @() max(abs(errors() .* book)), 'This is in ohm. Give the relative error.'
           @() mean(abs(errors())), 'This is the mean error. Give the largest.'};
  q(3) = question(2, 'worst', 'the largest relative error, without its sign', ...
                  @() max(abs(errors())), 'tol', 0.02, 'needs', {'Zbook', 'Zfield'}, ...
                  'mistakes', hints);

  rule = @(u) 87 / sqrt(g.er + 1.41) * log(5.98 / (0.8 * u));
  hints = {@(x, ~) x <= 1e-3, 'There the rule has fallen to 0 ohm. It fails much sooner.'};
  q(4) = question(3, 'ufail', 'the u at which the one-line rule is too low by the limit', ...
                  1 - g.limit, 'tol', 1e-3, 'mistakes', hints, ...
                  'measure', {'the rule''s Z0 over the true one', @(u) rule(u) / thin(u, g.er)}, ...
                  'rules', {@(u) u > 1 && u < 100, 'Look among the wide strips, u > 1.'});

  trace = @(w, t, varargin) impedance({eem_microstrip(w, g.h, t, g.er, varargin{:})});
  made = @(w) trace(w, g.t, 'etch', g.etch, 'mask', g.mask);
  stages = @(etch) [trace(g.w, 0), trace(g.w, g.t), trace(g.w, g.t, 'etch', etch), ...
                    trace(g.w, g.t, 'etch', etch, 'mask', g.mask)];
  hints = {@(x, y) near(x(1:3), y(1:3)) && near(x(4), trace(g.w, g.t, 'mask', g.mask)), ...
           'The last line has lost its etch. Each step keeps those before it.'
           @() stages(2 * g.etch), 'The etch is that of both sides together.'
           @(x, y) near(x(2:4), y(2:4)), 'The first is off. Solve it too, with no thickness.'};
  q(5) = question(4, 'Zsteps', 'Z0 [thin, thick, etched, masked], in ohm', @() stages(g.etch), ...
                  'mistakes', hints);

  like = @(other) @(~, y) abs(other(answer.width) / y - 1) < 2e-3;
  hints = {like(@(w) trace(w, 0)), 'That width suits a bare strip of no thickness.'
           like(@(w) trace(w, g.t)), 'That width suits a trace with neither etch nor mask.'
           like(@(w) trace(w, g.t, 'etch', g.etch)), 'That width suits a trace with no mask.'};
  q(6) = question(5, 'width', 'the finished trace''s width at its base, in m', g.Z0, ...
                  'measure', {'Z0', made}, 'tol', 1e-3, 'mistakes', hints, ...
                  'rules', {@(w) w > g.etch && w < 100 * g.h, 'Give metres, more than the etch.'});

  wide_line = @() eem_solve(eem_microstrip(g.wide(1), g.wide(2), g.wide(3), g.er, 'sigma', Inf));
  formula = @(fn) kirschning_jansen(g.wide(1) / g.wide(2), g.er, getfield(wide_line(), 'eeff'), fn);
  fn = g.f * g.wide(2) / 1e6;
  [~, thin_eeff] = textbook(g.wide(1) / g.wide(2), g.er);
  hints = {@(x, ~) all(abs(x / g.er - 1) < 1e-4), 'All of them are er. fn is in GHz times mm.'
           @() formula(fn / 1e3), 'They hardly rise. fn is in GHz times mm.'
           kirschning_jansen(g.wide(1) / g.wide(2), g.er, thin_eeff, fn), ...
           'Start from the solved static eeff, not from the two-part formula.'};
  q(7) = question(6, 'eeffbook', 'the formula''s eeff at each f', @() formula(fn), ...
                  'tol', 2e-4, 'mistakes', hints);

  hints = {@() formula(fn), 'These are the formula''s values. Solve the wave with eem_rlgc.'
           @(x, ~) x(end) <= x(1), 'They do not rise. This is the static or quasi-TEM value.'
           @(x, y) near(x.^2, y), 'This is the root of eeff.'};
  q(8) = question(6, 'eefffield', 'the solved eeff at each f', ...
                  @() getfield(eem_rlgc(wide_line(), g.f), 'eeff'), 'tol', 1e-3, 'mistakes', hints);
end

function eeff = kirschning_jansen(u, er, static, fn)
  P1 = 0.27488 + u * (0.6315 + 0.525 * (1 + 0.0157 * fn).^-20) - 0.065683 * exp(-8.7513 * u);
  P2 = -0.33622 * expm1(-0.03442 * er);
  P3 = -0.0363 * exp(-4.6 * u) * expm1(-(fn / 38.7).^4.97);
  P4 = 1 - 2.751 * expm1(-(er / 15.916)^8);
  eeff = er - (er - static) ./ (1 + P1 * P2 .* (fn .* (0.1844 + P3 * P4)).^1.5763);
end

function Z0 = impedance(sections)
  sol = eem_solve(sections, 'tol', 1e-6);
  Z0 = [sol.Z0];
end

function [Z0, eeff, narrow, wide] = textbook(u, er)
  eeff = (er + 1) / 2 + (er - 1) / 2 ./ sqrt(1 + 12 ./ u);
  narrow = 60 * log(8 ./ u + u / 4) ./ sqrt(eeff);
  wide = 120 * pi ./ (sqrt(eeff) .* (u + 1.393 + 0.667 * log(u + 1.444)));
  Z0 = narrow .* (u <= 1) + wide .* (u > 1);
end
