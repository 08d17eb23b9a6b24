% Tests of eem_tdr: against bounce diagrams, the skin effect's step response, and ngspice.

%!function y = edge_at(t, rise)
%!  y = erfc(-t / rise * 2 * erfinv(0.8)) / 2;
%!endfunction

%!function [back, through] = bounces(t, Z, Zref, delay, rise)
%!  rho = (Z - Zref) / (Z + Zref);
%!  k = 0:ceil(t(end) / delay);
%!  back = rho * edge_at(t, rise) - ...
%!    (1 - rho^2) * edge_at(t - (2 * k + 2) * delay, rise) * rho.^(2 * k' + 1);
%!  through = (1 - rho^2) * edge_at(t - (2 * k + 1) * delay, rise) * rho.^(2 * k');
%!endfunction

%!function sol = air_line(Z, varargin)
%!  sol = eem_solve(eem_coax(1e-3, 1e-3 * exp(2 * pi * Z / 376.730313668), varargin{:}));
%!endfunction

%!function wave = transient(r, circuit, probes)
%!  % A source of the same edge; ngspice's time starts where R.t does.
%!  t = r.t(r.t < 3 * r.rise);
%!  source = sprintf('V1 s 0 PWL(%s)\n', sprintf('\n+ %g %g', [t - t(1), edge_at(t, r.rise)]'));
%!  wave = run_ngspice('line.cir', [source, circuit], ...
%!                     sprintf('tran %g %g', r.rise / 20, r.t(end) - t(1)), probes);
%!  wave = interp1(wave(:, 1), wave(:, 2:end), r.t - t(1), 'linear', 'extrap');
%!endfunction

%!shared ns, ideal, pair, Z_pair
%! ns = 0.299792458; % metres of air line
%! ideal = {'sigma', Inf};
%! pair = eem_solve(eem_stripline(1e-3, 2e-3, 0, 1, 'gap', 2e-4, ideal{:}));
%! k = tanh(pi / 4) * tanh(0.3 * pi).^[1 -1];
%! Z_pair = 376.730313668 / 4 * ellipke(1 - k.^2) ./ ellipke(k.^2); % Cohn's even and odd

%!test % one line, at every time, also where it rings for a hundred round trips
%! for job = [75 50 35e-12; 20 75 200e-12; 50 50 1e-11; 1 50 1e-10; 300 10 3e-9]'
%!   [Z, Zref, rise] = deal(job(1), job(2), job(3));
%!   r = eem_tdr(air_line(Z, ideal{:}), ns, 'Zref', Zref, 'rise', rise);
%!   [back, through] = bounces(r.t, Z, Zref, 1e-9, rise);
%!   assert([r.reflection, r.through], [back, through], 1e-4);
%!   assert(r.Z, Zref * (1 + back) ./ (1 - back), -5e-3);
%!   assert([r.delay, r.rise, r.Zref, r.differential], [1e-9, rise, Zref, false], -1e-6);
%!   assert(r.t(1) < -2 * rise && r.t(end) >= 5e-9 && max(diff(r.t)) < rise / 10);
%! end

%!test % the defaults, and 'rise' as it is defined
%! r = eem_tdr(air_line(50), 0, 'losses', false);
%! rising = abs(r.t) < 50e-12;
%! times = interp1(r.through(rising), r.t(rising), [0.1 0.5 0.9]);
%! assert(times, [-17.5 0 17.5] * 1e-12, 0.1e-12);
%! assert(r.Z, 50 + 0 * r.t, 1e-6);

%!test % 'duration', both shorter than the line and far longer; and 'losses'
%! for duration = [0.1e-9 40e-9]
%!   r = eem_tdr(air_line(150, 'sigma', 1e4), ns, 'duration', duration, 'losses', false);
%!   assert(r.t(end), duration, r.rise / 10);
%!   assert(r.reflection, bounces(r.t, 150, 50, 1e-9, r.rise), 1e-4);
%! end

%!test % a pair shows its odd line twice over, and one of its signals the mean of both modes
%! r = eem_tdr(pair, ns);
%! [odd, odd_through] = bounces(r.t, Z_pair(2), 50, 1e-9, r.rise);
%! assert([r.reflection, r.through], [odd, odd_through], 1e-4);
%! assert([interp1(r.t, r.Z, 1e-9), r.Zref, r.differential], [2 * Z_pair(2), 100, true], -1e-3);
%! r = eem_tdr(pair, ns, 'drive', 2);
%! assert(r.reflection, (odd + bounces(r.t, Z_pair(1), 50, 1e-9, r.rise)) / 2, 1e-4);
%! assert([r.Zref, r.differential], [50, false]);

%!test % 'drive' picks among signals that do not couple
%! section = [eem_ground(eem_layer(-Inf, 0), ideal{:}), eem_ground(eem_layer(2e-3, Inf), ideal{:})];
%! w = [1 2 4] * 1e-3;
%! for k = 1:3
%!   section(end + 1) = eem_signal(eem_rect(w(k), 0, 'center', [0.02 * k, 1e-3]), ideal{:});
%! end
%! k = tanh(pi * w / 4e-3);
%! Z = 376.730313668 / 4 * ellipke(1 - k.^2) ./ ellipke(k.^2);
%! r = eem_tdr(eem_solve(section), ns, 'drive', [3 1], 'duration', 1e-9);
%! assert(r.reflection(end), mean((Z([1 3]) - 50) ./ (Z([1 3]) + 50)), 1e-4);
%! assert_rejected(@() eem_tdr(eem_solve(section), ns), 'eem:argument', 'one of the 3 signals');

%!test % a cascade: each later step is seen through the earlier ones
%! lines = [air_line(75, ideal{:}), air_line(30, ideal{:})];
%! r = eem_tdr(lines([1 2 1]), [1 0.7 2] * ns);
%! [a, b] = deal(25 / 125, -45 / 105);
%! expected = a + (1 - a^2) * [0, b, b - (1 - b^2) * b];
%! assert(interp1(r.t, r.reflection, [1 2.7 3.7] * 1e-9), expected, 1e-4);
%! assert(interp1(r.t, r.through, [3.5 4] * 1e-9), [0, (1 - a^2) * (1 - b^2)], 1e-4);
%! assert(r.delay, 3.7e-9, -1e-6);
%! assert(eem_tdr(num2cell(lines'), ns), eem_tdr(lines, [ns; ns]));

%!test % a lossy pair cut in three is the same pair
%! sol = eem_solve(trace_bus([0.3 0.12] * 1e-3), 'tol', 1e-5);
%! options = {'rise', 1e-10, 'dispersion', false};
%! whole = eem_tdr(sol, 0.1, options{:});
%! cut = eem_tdr([sol, sol, sol], [0.02 0.05 0.03], options{:});
%! assert([cut.reflection, cut.through], [whole.reflection, whole.through], 1e-7);

%!test % under a thin skin the step is erfc(sqrt(tau / t)), and nothing arrives before the delay
%! [inner, outer] = deal(3e-3, 3e-3 * exp(2 * pi * 50 / 376.730313668));
%! r = eem_tdr(eem_solve(eem_coax(inner, outer)), 100 * ns, 'rise', 1e-10, 'duration', 130e-9);
%! root_tau = sqrt(4e-7 * pi / 5.8e7) / pi * (1 / inner + 1 / outer) * 100 * ns / (4 * 50);
%! late = r.t > 101e-9;
%! assert(1 - r.through(late), erf(root_tau ./ sqrt(r.t(late) - 100e-9)), -0.02);
%! assert(max(abs([r.through(r.t < 99.8e-9); r.reflection(r.t < -0.2e-9)])) < 1e-4);

%!test % a dielectric is causal too: nothing outruns light in its er at the band's top
%! sol = eem_solve(eem_coax(1e-3, 5e-3, 'er', 4, 'tand', 0.02, ideal{:}));
%! r = eem_tdr(sol, ns, 'fref', 1e8, 'band', [1e4 1e11]);
%! fastest = 1e-9 * sqrt(4 - 4 * 0.02 * 2 / pi * log(1e11 / 1e8));
%! assert(max(abs(r.through(r.t < fastest - 2 * r.rise))) < 1e-4);
%! assert(interp1(r.t, r.through, 2e-9) > 0.5);

%!test % a resistive line charges slowly, towards the voltage divider of its DC resistance
%! sol = eem_solve(eem_coax(1e-5, 3e-5, 'er', 4));
%! r = eem_tdr(sol, 1, 'rise', 1e-9, 'duration', 300e-9);
%! R = 4 / (5.8e7 * pi * 1e-10);
%! assert([r.Z(end), r.through(end)], [R + 50, 100 / (R + 100)], -5e-3);

%!test % a lossy, dispersive microstrip agrees with ngspice's run of eem_spice
%! sol = eem_solve(eem_microstrip(1e-3, 0.8e-3, 35e-6, 4.4, 'tand', 0.02, 'roughness', 1e-6));
%! r = eem_tdr(sol, 0.08, 'rise', 100e-12, 'duration', 1.5e-9);
%! eem_spice('line.cir', sol, 0.08, 'fmax', 12e9);
%! wave = transient(r, sprintf('R1 s a 50\nX1 a b 0 line\nR2 b 0 50\n'), ' a b');
%! assert(2 * wave, [edge_at(r.t, r.rise) + r.reflection, r.through], 0.01);

%!test % and so does a pair
%! sol = eem_solve(eem_stripline(0.15e-3, 0.5e-3, 18e-6, 3.7, 'gap', 0.1e-3, 'tand', 0.015));
%! r = eem_tdr(sol, 0.1, 'rise', 200e-12, 'duration', 1.8e-9);
%! eem_spice('line.cir', sol, 0.1, 'fmax', 6e9);
%! wave = transient(r, sprintf(['R1 s a 50\nR2 0 b 50\nX1 a b c d 0 line\n', ...
%!                              'R3 c 0 50\nR4 d 0 50\n']), ' a b c d');
%! assert(2 * (wave(:, [1 3]) - wave(:, [2 4])), ...
%!        [edge_at(r.t, r.rise) + r.reflection, r.through], 0.01);

%!warning id=eem:units eem_tdr(eem_solve(eem_coax(0.9, 2.95, 'er', 2.25)), 1, 'rise', 1e-8);
%!error <not causal> eem_tdr(pair, 1, 'dielectric', 'constant')
%!error <one length for each of 2> eem_tdr([pair, pair], [1 2 3])
%!error <sol\(2\) has 1 signals> eem_tdr([pair, air_line(50)], [1 1])
%!error <solve it first> eem_tdr(pair.section, 1)
%!error <holds 0 solutions> eem_tdr(pair([]), 1)
%!error <len\(2\) is -1> eem_tdr([pair, pair], [1 -1])
%!error <one resistance for all> eem_tdr(pair, 1, 'Zref', [50 50 75 75])
%!error <drive is \[1 1\]> eem_tdr(pair, 1, 'drive', [1 1])
%!error <duration is 0> eem_tdr(pair, 1, 'duration', 0)
%!error id=eem:tooLarge eem_tdr(pair, 1e5)
%!error id=eem:tooLarge eem_tdr(pair, 1, 'rise', 1e-300)

%!test % kinetic inductance slows the edge, and the default trace waits for it
%! % Far thinner than its penetration depth, the wire adds mu0 * depth^2 / area to L.
%! [a, b, depth, len] = deal(10e-9, 100e-9, 200e-9, 0.01);
%! mu0 = 376.730313668 / 299792458;
%! L = mu0 * (depth^2 / (pi * a^2) + log(b / a) / (2 * pi) + 1 / (8 * pi));
%! C = 2 * pi / (mu0 * 299792458^2 * log(b / a));
%! sol = eem_solve([eem_signal(eem_circle(a), 'london', depth), ...
%!                  eem_shield(eem_circle(b), 'sigma', Inf)]);
%! r = eem_tdr(sol, len, 'Zref', sqrt(L / C));
%! assert(r.delay, len * sqrt(L * C), -1e-3);
%! assert(interp1(r.t, r.through, r.delay * [0.8 1 4]), [0 0.5 1], 5e-3);
