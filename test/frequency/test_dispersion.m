% The line's true modes against exact roots, edge elements and a measurement.

%!function p = quietly (section, varargin)
%!  p = assert_no_warning(@() eem_rlgc(eem_solve(section, 'tol', 1e-7), varargin{:}));
%!endfunction

%!function [p, id, message] = warned (section, varargin)
%!  [p, id, message] = with_warning(@() eem_rlgc(eem_solve(section), varargin{:}));
%!endfunction

%!function meets (p, gamma, tol)
%!  actual = max(abs(real(p.gamma) ./ real(gamma) - 1), abs(imag(p.gamma) ./ imag(gamma) - 1));
%!  assert (actual <= min(p.err, tol))
%!endfunction

%!function section = layered (varargin)
%!  section = [eem_coax(1e-3, 4e-3, 'sigma', Inf), eem_dielectric(eem_circle(1e-3), varargin{:})];
%!endfunction

%!function section = on_silicon (sigma)
%!  section = [eem_coax(20e-6, 400e-6, 'sigma', sigma), ...
%!             eem_dielectric(eem_circle(200e-6), 11.9, 'sigma', 10), ...
%!             eem_dielectric(eem_circle(11e-6), 3.9)];
%!endfunction

%!shared eps0
%! eps0 = 1 / (376.730313668 * 299792458);

%!test
%! % Only the quicker lines are taken to 1e-5 here; `make bench` takes all.
%! for line = dispersive_lines()
%!   for tol = [1e-3, 1e-5 * ones(isempty(strfind(line.name, 'alumina')))]
%!     p = quietly(line.section, line.f, 'tol', tol);
%!     actual = max(abs(sqrt(p.eeff ./ line.eeff) - 1), abs(p.Zc ./ line.Zc - 1));
%!     assert (actual <= min(tol, p.err + 1e-6), '%s, tol %g', line.name, tol)
%!     assert ([p.R, p.G], zeros(1, 2 * numel(line.f)))
%!   end
%! end

%!test
%! % Copper, loss tangent and dispersion at once; the roots of the Bessel equation.
%! section = [eem_coax(1e-3, 4e-3), eem_dielectric(eem_circle(1e-3), 9.8, 'tand', 0.002)];
%! meets(warned(section, [1e6 1e9 1e10 2e10]), [0.000862256 + 0.02907339i, ...
%!       0.02926404 + 28.263662i, 0.1255976 + 285.39726i, 0.3055596 + 591.81288i], 1e-3);
%! meets(quietly(on_silicon(5.8e7), [1e7 1e8 1e9 1e10]), [1.421199 + 2.809697i, ...
%!       2.636631 + 24.13315i, 63.01203 + 203.2239i, 393.8986 + 857.6991i], 1e-3);

%!test
%! % A magnetic plating pushes the current under the strip, and dispersion moves it again. From
%! % test/peers/plated_microstrip.py, whose edge elements fill the metal; good to 3e-5.
%! bar = @(w, t) eem_rect(w, t, 'center', [0, t / 2]);
%! section = [eem_signal({bar(620e-6, 60e-6), bar(600e-6, 50e-6)}, 'sigma', [1e6 1e7], ...
%!                       'mur', [20 1]), eem_dielectric(eem_layer(-1, 0), 9.8), ...
%!            eem_shield(eem_rect(6e-3, 4e-3, 'center', [0, 1.365e-3]), 'sigma', Inf)];
%! meets(warned(section, [1e10 2e10]), [4.57087 + 541.985i, 6.03457 + 1125.732i], [1e-3 1e-2]);

%!test
%! % An ordinary finish on an ordinary trace needs no warning.
%! finish = [4e-6 1.4e7 100; 0.1e-6 4.1e7 1];
%! quietly(eem_microstrip(0.2e-3, 0.1e-3, 35e-6, 4.2, 'tand', 0.02, 'plating', finish), [1e9 2e10]);

%!test
%! % Near DC, R over w is a million times L, and on silicon G over w as many times C. Neither may
%! % spill over. There the line is quasi-TEM, and its field that of a half-space.
%! f = [0 1 1e3 1e6 1e10];
%! line = eem_cpw(10e-6, 6e-6, Inf, 1e-6, 11.9);
%! quasi = quietly(line, f, 'dispersion', false);
%! assert (warned(line, f).L(1:4), quasi.L(1:4), -2e-3)
%! p = warned([line, eem_dielectric(eem_layer(-Inf, 0), 11.9, 'sigma', 10)], f);
%! assert (p.L(1:4), quasi.L(1:4), -2e-3)
%! assert (abs(p.C ./ quasi.C - 1) <= min(p.err + 1e-3, 0.1))

%!test
%! % The leak of a backed coplanar line adds to the metal's loss, and does not take it out of R.
%! line = eem_cpw(0.3e-3, 0.15e-3, 0.2e-3, 35e-6, 4.2, 'backed', true);
%! p = warned(line, 1e10, 'tol', 1e-2);
%! assert (p.R > 0.9 * quietly(line, 1e10, 'dispersion', false).R)

%!test
%! % A sweep is interpolated, and holds between its nodes.
%! f = linspace(0, 3e10, 601);
%! p = quietly(layered(9.8, 'tand', 0.3), f, 'tol', 1e-4);
%! for k = [2, 30, 177, 402, 590]
%!   [gamma, Zc] = layered_coax_wave([0.5 1 2] * 1e-3, [9.8 - 2.94i, 1], Inf, f(k), p.gamma(k));
%!   meets(struct('gamma', p.gamma(k), 'err', p.err(k)), gamma, 1e-4);
%!   assert (p.Zc(k), Zc, -1e-4)
%! end

%!test
%! [section, measured] = measured_board();
%! p = quietly(section, measured.f, 'dielectric', 'wideband');
%! assert (p.eeff, measured.eeff, -0.01)
%! assert (p.loss, measured.loss, -0.05)
%! quasi = quietly(section, 9.5e9, 'dielectric', 'wideband', 'dispersion', false);
%! assert (quasi.eeff < 0.95 * measured.eeff(end))

%!test
%! % Without dispersion two rings are capacitors in series, each with its own er at each frequency.
%! series = @(inner, outer, a, b) 2 * pi * eps0 ./ (log(a) ./ inner + log(b) ./ outer);
%! f = logspace(2, 10, 200);
%! s = 2i * pi * f;
%! spread = @(s) log((2e12 * pi + s) ./ (2e3 * pi + s));
%! er = 9.8 * (1 - 0.1 * (spread(s) - real(spread(2e9i * pi))) / imag(spread(2e9i * pi)));
%! p = quietly(layered(9.8, 'tand', 0.1), f, 'dielectric', 'wideband', 'dispersion', false);
%! Y = s .* series(er, 1, 2, 2);
%! assert ([p.G; p.C], [real(Y); imag(Y ./ abs(s))], -1e-3)
%! assert (p.L, 2e-7 * log(4) * ones(size(f)), -1e-6)
%! p = quietly(on_silicon(Inf), [0, f], 'dispersion', false);
%! Y = s .* series(3.9, 11.9 + 10 ./ (s * eps0), 1.1, 200 / 11);
%! assert (p.C, [2 * pi * eps0 * 3.9 / log(1.1), imag(Y ./ abs(s))], -1e-3)
%! assert (abs(p.G - [0, real(Y)]) <= 1e-3 * [0, max(real(Y), 1e-6 * abs(Y))])

%!test
%! % A filling that conducts from signal to shield passes direct current.
%! sigma = [0.2, 0.05];
%! rings = [eem_coax(1e-3, 4e-3), eem_dielectric(eem_circle(2e-3), 3, 'sigma', sigma(2))];
%! p = quietly(rings, [0 1e9]);
%! assert (p.G, 2 * pi * sigma(2) / log(4) * [1 1], -1e-6)
%! assert ([p.gamma(1), p.Zc(1)], sqrt(p.R(1) * p.G(1).^[1 -1]), -1e-12)
%! p = quietly([rings, eem_dielectric(eem_circle(1e-3), 6, 'sigma', sigma(1))], [0 1]);
%! assert (p.G, 2 * pi / log(2) / sum(1 ./ sigma) * [1 1], -1e-3)
%! assert (p.C, 2 * pi * eps0 / log(2) * sum([6 3] ./ sigma.^2) / sum(1 ./ sigma)^2 * [1 1], -1e-3)

%!test
%! % One filling, or a low band, is the quasi-TEM line to the last bit; a wide band tends to it.
%! strip = eem_microstrip(3e-3, 1.6e-3, 35e-6, 4.4, 'sigma', Inf);
%! for given = {eem_coax(1e-3, 3e-3, 'er', 4, 'tand', 0.5), 1e11; strip, 1e7}'
%!   assert (quietly(given{:}).gamma, quietly(given{:}, 'dispersion', false).gamma)
%! end
%! sol = eem_solve(strip);
%! p = quietly(strip, [0 1e3 1e6 1e10]);
%! assert ([p.L(1:3); p.C(1:3)], repmat([sol.L; sol.C], 1, 3), -1e-5)

%!test
%! % A pair's odd mode is that of one trace beside a wall, and floating metal a signal with no
%! % charge and no current.
%! perfect = {'sigma', Inf};
%! bar = @(x) eem_rect(1e-3, 1e-4, 'center', [x, 5e-5]);
%! slab = eem_dielectric(eem_layer(-1e-3, 0), 9.8, 'tand', 0.01);
%! box = @(w, x) eem_shield(eem_rect(w, 4e-3, 'center', [x, 1e-3]), perfect{:});
%! one = [slab, eem_signal(bar(8e-4), perfect{:})];
%! pair = quietly([one, box(8e-3, 0), eem_signal(bar(-8e-4), perfect{:})], 2e10);
%! half = quietly([one, box(4e-3, 2e-3)], 2e10);
%! assert ([pair.modal.gamma(1), pair.Zc(1, 1) - pair.Zc(1, 2)], [half.gamma, half.Zc], -2e-3)
%! guarded = quietly([one, box(8e-3, 0), eem_floating(bar(-8e-4), perfect{:})], 2e10);
%! C = pair.C + pair.G / (4e10i * pi);
%! assert ([guarded.L, guarded.C], [pair.L(1, 1), real(C(1, 1) - C(1, 2)^2 / C(2, 2))], -2e-3)

%!test
%! % The box's own modes overtake the strip's, which by symmetry must pass them unmoved.
%! rod = @(x) eem_dielectric(eem_circle(2e-3, 'center', [x, 0]), 10);
%! line = [eem_shield(eem_rect(40e-3, 5e-3), 'sigma', Inf), ...
%!         eem_signal(eem_rect(2e-3, 0), 'sigma', Inf), eem_dielectric(eem_layer(-1e-3, 1e-3, ...
%!         'x', [-2e-3 2e-3]), 2)];
%! f = (5:5:25) * 1e9;
%! assert (warned([line, rod(17e-3), rod(-17e-3)], f).eeff, warned(line, f).eeff, -2e-3)

%!test
%! % A coplanar line on a half-space radiates. Across the plane its static voltage integrates to
%! % V W, so its plane waves carry off V^2 W^2 kappa^4 / (8 w mu0) into the substrate. The
%! % field is static only to about kappa W, which is 0.14 here.
%! [w, slot, er, f] = deal(100e-6, 50e-6, 11.9, 2e10);
%! section = eem_cpw(w, slot, Inf, 0, er, 'sigma', Inf);
%! [p, id, message] = warned(section, f, 'tol', 3e-3);
%! W = pi * (w / 2 + slot) / ellipke(1 - (w / (w + 2 * slot))^2);
%! kappa = 2 * pi * f / 299792458 * sqrt((er - 1) / 2);
%! alpha = eem_solve(section).Z0 * W^2 * kappa^4 / (16 * pi * f * 4e-7 * pi);
%! assert (id, 'eem:leaky')
%! assert (regexp(message, '^eem_rlgc: from 2e\+10 Hz .* leaks'), 1)
%! assert (real(p.gamma), alpha, -kappa * W)

%!test
%! % The same leak, where it is too faint to be resolved: err covers it, and a warning tells of it.
%! [w, slot, er] = deal(10e-6, 6e-6, 11.45);
%! section = eem_cpw(w, slot, Inf, 0, er, 'sigma', Inf);
%! W = pi * (w / 2 + slot) / ellipke(1 - (w / (w + 2 * slot))^2);
%! for f = [1e7 1e9 4e9 8e9 10e9 12e9]
%!   [p, id] = warned(section, f);
%!   kappa = 2 * pi * f / 299792458 * sqrt((er - 1) / 2);
%!   alpha = eem_solve(section).Z0 * W^2 * kappa^4 / (16 * pi * f * 4e-7 * pi);
%!   assert (2 * abs(real(p.gamma) - alpha) / imag(p.gamma) <= 1e-3 * p.err)
%!   assert (isempty(id), f < 2e9)
%! end
%! [~, id, message] = warned(section, 8e9);
%! assert (id, 'eem:leaky')
%! assert (regexp(message, 'too faintly') > 0)
%! for f = {[0 1e6 8e9], 0, []}
%!   assert (numel(quietly(eem_cpw(w, slot, Inf, 1e-6, er), f{1}).R), numel(f{1}))
%! end

%!test
%! % A strong leak has a new far field at each frequency. A sweep holds them all, and agrees with
%! % its last frequency solved alone.
%! line = eem_cpw(0.2e-3, 0.1e-3, Inf, 17e-6, 9.8);
%! [sweep, alone] = deal(warned(line, linspace(1e9, 1e11, 100)), warned(line, 1e11));
%! assert (sweep.loss(end), alone.loss, -1e-2)
%! assert (max(sweep.err) < 0.1)

%!test
%! % Two nearly equal dielectrics between planes give nearly the line with one.
%! one = eem_stripline(0.15e-3, 0.4e-3, 18e-6, 4.2, 'sigma', Inf, 'offset', 5e-5);
%! p = warned([one, eem_dielectric(eem_layer(0, 1), 4.199)], 2e10);
%! assert ([p.Zc, p.eeff], [eem_solve(one).Z0, 4.2], -1e-3)

%!test
%! % S-parameters stay reciprocal and passive, also where only the dielectric is lossy.
%! pair = eem_microstrip(1e-3, 1e-3, 0, 9.8, 'gap', 5e-4, 'tand', 1e-3, 'sigma', Inf);
%! S = eem_sparams(eem_solve(pair), linspace(0, 1.5e10, 100), 0.002);
%! assert (S, permute(S, [2 1 3]), 1e-12)
%! assert (cellfun(@norm, num2cell(S, [1 2])) <= 1 + 1e-12)

%!test
%! % Past the limit the line is quasi-TEM, and says so.
%! wires = arrayfun(@(x) eem_signal(eem_circle(1e-4, 'center', [x, 2e-3]), 'sigma', Inf), ...
%!                  (1:33) * 1e-3);
%! line = [wires, eem_ground(eem_layer(-Inf, 0), 'sigma', Inf), ...
%!         eem_dielectric(eem_layer(0, 1e-3), 4)];
%! [p, id, message] = warned(line, 1e10);
%! assert (id, 'eem:accuracy')
%! assert (~isempty(strfind(message, 'limit is 32')) && p.err > 0.01)
%! assert (p.C, eem_solve(line).C, 1e-9 * max(p.C(:)))

%!test
%! study = dispersion_study(3:3:36, []);
%! assert (study.actual <= study.err)

%!test
%! sol = eem_solve(layered(9.8));
%! assert (eem_wave.first_cutoff('test', sol, 31e9), 30.257396e9, -1e-3)
%! assert (eem_wave.first_cutoff('test', sol, 29e9), Inf)
%! assert (eem_wave.first_cutoff('test', eem_solve(measured_board()), 1e12), Inf)
