% Tests of the eddy currents: against finite elements, Bessel functions, multipoles and limits.

%!shared mu, copper, um, rlgc, series
%! mu = 376.730313668 / 299792458;
%! copper = 5.8e7;
%! um = 1e-6;
%! rlgc = @(section, f, varargin) eem_rlgc(eem_solve(section), f, 'dispersion', false, varargin{:});
%! series = @(p) p.R + 2i * pi * p.f .* p.L;

%!function assert_impedance(p, Z, tol)
%!  assert([p.R; p.L], [real(Z); imag(Z) ./ (2 * pi * p.f)], -tol);
%!endfunction

%!test % every reference row, by default and to 1e-5, within an err that meets tol
%! for line = eddy_references()
%!   sol = eem_solve(line.section);
%!   for asked = {{}, 1e-3; {'tol', 1e-5}, 1e-5}'
%!     p = assert_no_warning(@() eem_rlgc(sol, line.f, line.options{:}, asked{1}{:}));
%!     n = size(line.R, 1);
%!     [R, L] = deal(reshape(p.R, n^2, []), reshape(p.L, n^2, []));
%!     assert([R(1:n, :); L(1:n, :)], [line.R; line.L], -asked{2});
%!     assert(all(p.err <= asked{2}));
%!     known = 1e-6;
%!     off = abs([R(1, :) ./ line.R(1, :); L(1, :) ./ line.L(1, :)] - 1);
%!     assert(all(max(off) <= p.err + known));
%!   end
%! end

%!test % err is honest on random lines
%! study = eddy_study(1:20, [1e-2 1e-3]);
%! assert(all(study.actual <= study.err & study.err <= study.tol));

%!test % where the reactance is lost in the rounding of R, a warning says so
%! for sigma = [copper, 1]
%!   wire = eem_signal(eem_circle(0.5e-3), 'sigma', sigma);
%!   sol = eem_solve([wire, eem_shield(eem_circle(2e-3))]);
%!   for f = 10 .^ (-18:2:-12) * copper / sigma
%!     [p, id] = with_warning(@() eem_rlgc(sol, f));
%!     depth = 1 / sqrt(pi * f * 4e-7 * pi * copper);
%!     L = 2e-7 * (1 / 4 + log(sqrt(2) * depth / 0.5e-3) + psi(1));
%!     assert (abs(p.L / L - 1) < 1e-3 || strcmp(id, 'eem:accuracy'))
%!   end
%! end

%!test % tol is honoured down to 1e-6, in an endless shield of another metal
%! f = logspace(0, 11, 40);
%! section = [eem_signal(eem_circle(0.5e-3)), ...
%!            eem_shield(eem_circle(2e-3), 'sigma', 1e6, 'mur', 30)];
%! exact = ring_impedance([0.5e-3 2e-3 Inf], [copper 0 1e6], [1 1 30], [0 0 0], f);
%! for tol = [1e-2 1e-4 1e-6]
%!   p = assert_no_warning(@() rlgc(section, f, 'tol', tol));
%!   assert_impedance(p, exact, tol);
%! end

%!test % a looser tol needs fewer unknowns and fewer frequencies
%! section = eem_microstrip(200 * um, 100 * um, 35 * um, 1);
%! solve = @(tol) eem_core.gateway('eddy', 'test', section, [1e6 1e10 0], tol, Inf);
%! [loose, tight] = deal(solve(1e-2), solve(1e-4));
%! assert(loose.unknowns < tight.unknowns && numel(loose.f) < numel(tight.f));

%!test % proximity: two close wires, in no symmetric position
%! f = logspace(2, 9, 15);
%! p = rlgc([eem_signal(eem_circle(0.5e-3)), ...
%!           eem_ground(eem_circle(0.5e-3, 'center', [0.63 0.84] * 1e-3))], f, 'tol', 1e-5);
%! assert_impedance(p, 2 * wire_impedance(1e-3, 0.025e-3, copper, f), 1e-5);

%!test % a floating steel tube, round a hollow signal
%! f = logspace(2, 8, 13);
%! ring = @(inner, outer) eem_hollow(eem_circle(outer * 1e-3), eem_circle(inner * 1e-3));
%! p = rlgc([eem_signal(ring(0.3, 0.5)), eem_floating(ring(1, 1.1), 'sigma', 5e6, 'mur', 200), ...
%!           eem_shield(eem_circle(2e-3))], f, 'wall', 1e-4, 'tol', 1e-5);
%! % A core that all but insulates stands for the hole.
%! exact = ring_impedance([0.3 0.5 1 1.1 2 2.1] * 1e-3, [1e-3 copper 0 5e6 0 copper], ...
%!                        [1 1 1 200 1 1], zeros(1, 6), f);
%! assert_impedance(p, exact, 1e-5);

%!test % pieces that differ only in permeability are two metals
%! f = [1e4 1e6];
%! p = rlgc([eem_signal({eem_circle(200 * um), eem_circle(190 * um)}, 'mur', [1 80]), ...
%!           eem_shield(eem_circle(600 * um))], f, 'tol', 1e-5);
%! assert_impedance(p, ring_impedance([190 200 600 Inf] * um, [copper copper 0 copper], ...
%!                                    [80 1 1 1], zeros(1, 4), f), 1e-5);

%!test % a rounded shield's wall is evenly thick, which shows in its resistance at DC
%! [w, h, radius, wall] = deal(4e-3, 3e-3, 1e-3, 0.5e-3);
%! p = rlgc([eem_signal(eem_circle(0.5e-3), 'sigma', Inf), ...
%!           eem_shield(eem_rect(w, h, 'radius', radius))], 0, 'wall', wall);
%! girth = 2 * (w + h) - 8 * radius + 2 * pi * (radius + wall / 2);
%! assert(p.R, 1 / (copper * wall * girth), -1e-9);

%!test % a board's finish on a round wire: 0.1 um of gold on 4 um of nickel
%! f = logspace(4, 11, 15);
%! [radii, sigma, mur] = deal([100 104 104.1] * um, [copper 1.4e7 4.1e7], [1 300 1]);
%! circles = arrayfun(@eem_circle, fliplr(radii));
%! p = rlgc([eem_signal(circles, 'sigma', fliplr(sigma), 'mur', fliplr(mur)), ...
%!           eem_shield(eem_circle(300 * um))], f, 'tol', 1e-5);
%! assert_impedance(p, ring_impedance([radii, 300 * um, Inf], [sigma 0 copper], [mur 1 1], ...
%!                                    zeros(1, 5), f), 1e-5);

%!test % and on a trace, where it needs no warning and has the DC resistance of its areas
%! plated = eem_microstrip(200 * um, 100 * um, 35 * um, 1, ...
%!                         'plating', [4 * um 1.4e7 300; 0.1 * um 4.1e7 1]);
%! p = assert_no_warning(@() rlgc(plated, [0 1e9 1e11]));
%! areas = diff([0, 200 * 35, 208 * 39, 208.2 * 39.1]) * um^2;
%! assert(p.R(1), 1 / (areas * [copper; 1.4e7; 4.1e7]), -1e-9);
%! assert(p.R(2) > 1.5 * rlgc(eem_microstrip(200 * um, 100 * um, 35 * um, 1), 1e9).R);

%!test % plating with the trace's own metal only makes it larger
%! f = [1e5 1e7 1e9];
%! plated = eem_microstrip(200 * um, 100 * um, 35 * um, 1, 'plating', [5 * um copper 1]);
%! larger = eem_microstrip(210 * um, 100 * um, 40 * um, 1);
%! assert_impedance(rlgc(plated, f, 'tol', 1e-4), series(rlgc(larger, f, 'tol', 1e-4)), 2e-4);

%!test % a superconducting coplanar line, from finite elements
%! film = @(w, x) eem_rect(w * um, 0.1 * um, 'center', [x * um, 0]);
%! p = rlgc([eem_signal(film(10, 0), 'london', 90e-9), ...
%!           eem_ground({film(50, -36), film(50, 36)}, 'london', 90e-9)], [0 5e9], 'tol', 1e-5);
%! assert(p.L, 444.923e-9 * [1 1], -1e-5);
%! assert(p.R, [0 0], 1e-12);

%!test % its normal carriers lose
%! f = logspace(8, 13, 11);
%! p = rlgc(eem_coax(um, 3 * um, 'london', 0.1 * um, 'sigma', 1e7), f, 'tol', 1e-5);
%! exact = ring_impedance([0.5 1.5 Inf] * um, [1e7 0 1e7], [1 1 1], [0.1 0 0.1] * um, f);
%! assert_impedance(p, exact, 1e-5);

%!test % Wheeler's rule, with dZ/dn from a separate solver; corners leave (depth/size)^(1/3) of it
%! [~, sol] = rectcoax(.2, .4, .5, 1);
%! p = eem_rlgc(sol, 1e11, 'tol', 1e-4);
%! depth = 1 / sqrt(pi * 1e11 * mu * copper);
%! assert([p.R, 2e11 * pi * (p.L - sol.L)], 574.212 / (376.730313668 * copper * depth) * [1 1], ...
%!        -(depth / 0.2)^(1 / 3));

%!test % a skin of 1e-7 of the size still keeps its digits
%! f = [1e9 1e12];
%! depth = 1 ./ sqrt(pi * f * mu * copper);
%! R = ((1 + depth / 0.2) / 0.2 + (1 - depth / 0.6) / 0.6) ./ (pi * copper * depth);
%! assert(rlgc(eem_coax(0.2, 0.6), f, 'tol', 1e-6).R, R, -1e-6);

%!test % a perfect strip over a lossy half-space: a narrow one loses as Carson's wire does
%! [h, sigma, f] = deal(1e-3, 1e6, [1e2 1e5 1e7]);
%! p = rlgc([eem_signal(eem_strip([-um h], [um h]), 'sigma', Inf), ...
%!           eem_ground(eem_layer(-Inf, 0), 'sigma', sigma)], f, 'tol', 1e-4);
%! s = 2i * pi * f;
%! earth = @(s) integral(@(k) exp(-2 * k) ./ (k + sqrt(k.^2 + s * mu * sigma * h^2)), 0, Inf);
%! assert_impedance(p, s * mu / pi .* (log(2 * h / (um / 2)) / 2 + arrayfun(earth, s)), 1e-4);

%!test % 'wall' makes a half-space a layer, whose L at DC is that at 1 Hz
%! sheet = eddy_references()(2);
%! p = rlgc(eem_microstrip(200 * um, 100 * um, 35 * um, 1), [0 1 sheet.f], 'wall', 35 * um);
%! assert([p.R(3:end); p.L(3:end)], [sheet.R; sheet.L], -1e-3);
%! assert([p.R(1), p.L(1)], [1 / (copper * 200 * 35 * um^2), p.L(2)], -1e-12);

%!test % it does the same for a shield that is a layer
%! wire = eem_signal(eem_circle(50 * um));
%! sheets = eem_ground({eem_layer(-120 * um, -100 * um), eem_layer(100 * um, 120 * um)});
%! p = rlgc([wire, eem_shield(eem_layer(-100 * um, 100 * um))], 1e5, 'wall', 20 * um);
%! assert_impedance(p, series(rlgc([wire, sheets], 1e5)), 2e-3);

%!test % and follows a polygon with sharp corners, filling a narrow notch
%! corners = [0 0; 4 0; 4 2; 2.05 2; 2.05 1; 1.95 1; 1.95 2; 0 2] * 1e-3;
%! wire = eem_signal(eem_circle(0.2e-3, 'center', [1 1] * 1e-3), 'sigma', Inf);
%! p = rlgc([wire, eem_shield(eem_polygon(corners))], 0, 'wall', 1e-4);
%! assert(p.R, 1 / (copper * (4.2 * 2.2 - 8 + 0.1) * 1e-6), -1e-9);

%!test % touching strands, with their cusps and pockets, are even at DC
%! centers = [0, 2 * exp(1i * pi / 3 * (0:5))] * 80 * um;
%! strands = arrayfun(@(z) eem_circle(80 * um, 'center', [real(z), imag(z)]), centers);
%! p = rlgc([eem_signal(strands), eem_shield(eem_circle(760 * um), 'sigma', Inf)], ...
%!          [0 1e9], 'tol', 1e-5);
%! apart = abs(centers - centers.') + 80 * um * exp(-1 / 4) * eye(7);
%! images = abs((760 * um)^2 - centers .* centers') / (760 * um);
%! assert([p.R(1), p.L(1)], [1 / (copper * 7 * pi * (80 * um)^2), ...
%!                           mu / (2 * pi) * mean(log(images(:) ./ apart(:)))], -1e-5);

%!test % turning a section, which hides its symmetry, changes nothing
%! bar = @(x, y, w) eem_rect(w * um, 20 * um, 'center', [x y] * um);
%! section = [eem_signal(bar(-150, 60, 80)), eem_signal(bar(0, 60, 50), 'mur', 20), ...
%!            eem_signal(bar(150, 60, 80)), eem_floating(bar(0, 120, 200)), ...
%!            eem_ground(bar(0, 0, 500))];
%! f = [1e6 3e7];
%! [p, turned] = deal(rlgc(section, f), rlgc(moved_section(section, [0.8 -0.6; 0.6 0.8]), f));
%! assert(turned.R, p.R, 2e-3 * max(p.R(:, :, 1)(:)));
%! assert(turned.L, p.L, 2e-3 * max(p.L(:)));

%!test % symmetric and passive, with R rising and L falling to that of the field
%! sol = eem_solve(trace_bus([0.3 0.15] * 1e-3));
%! p = eem_rlgc(sol, [0 logspace(1, 11, 100)], 'dispersion', false);
%! assert([p.R, p.L], [permute(p.R, [2 1 3]), permute(p.L, [2 1 3])]);
%! for k = 2:101
%!   assert(min([eig(p.R(:, :, k) - p.R(:, :, k - 1)); eig(p.L(:, :, k - 1) - p.L(:, :, k))]) > 0);
%! end
%! assert(min(eig(p.L(:, :, end) - sol.L)) > 0);

%!test % the fit gives back an RL network from its values, and stays passive when they are spoilt
%! w = logspace(-1, 3, 12);
%! network = @(s) [2 1; 1 1] ./ (1 + s) + [1 -1; -1 1] ./ (1 + s / 50) + [0 0; 0 3] ./ (1 + s / 7);
%! values = network(1i * reshape(w, 1, 1, []));
%! [residues, rest, times] = eem_metal.passive_fit('test', w, values, eye(2));
%! assert(sum(residues ./ reshape(rest + 5i * times, 1, 1, []), 3), network(5i), -1e-8);
%! values(:, :, 6) = conj(values(:, :, 6));
%! [residues, rest, times] = eem_metal.passive_fit('test', w, values, eye(2));
%! assert(all([rest; times] >= 0));
%! assert(all(arrayfun(@(k) min(eig(residues(:, :, k))), 1:numel(rest)) > -1e-12));

%!test % the current density in a round wire, and none outside it
%! sol = eem_solve(eem_coax(1e-3, 3e-3));
%! r = [0 0.2 0.45 0.499] * 1e-3;
%! k = sqrt(2i * pi * 1e5 * mu * copper);
%! J = eem_metal.current('test', sol, 1e5, 2, [0.6 * r, 1e-3], [0.8 * r, 0], ...
%!                       eem_line.options('test', struct(), {}));
%! assert(J(1:4), 2 * k / (pi * 1e-3) * besseli(0, k * r) / besseli(1, k * 0.5e-3), -1e-3);
%! assert(isnan(J(5)));

%!test % real metal that lies hidden adds nothing
%! p = rlgc([eem_coax(1e-3, 3e-3, 'sigma', Inf), ...
%!           eem_ground(eem_circle(1e-4, 'center', [1e-2 0]))], [0 1e9]);
%! assert([p.R; p.L], [0 0; mu / (2 * pi) * log(3) * [1 1]], 1e-12);

%!test % a wire whose R at 1 Hz is 1e9 times its reactance still gives L
%! p = assert_no_warning(@() rlgc(eem_coax(um / 2, 3 * um), [0 1 1e9]));
%! x = 1.5 * um * sqrt(2i * pi * mu * copper);
%! L = mu / (2 * pi) * (1 / 4 + log(6) + real(besselk(0, x) / (x * besselk(1, x))));
%! assert(p.L(1:2), [L L], -1e-3);

%!test % past the size limit the estimate answers, and says so
%! bars = arrayfun(@(k) eem_rect(1e-3, 1e-3, 'center', [2 * k, 0] * 1e-3), 1:30);
%! sol = eem_solve([eem_signal(bars(1)), eem_ground(bars(2:end))], 'tol', 1e-3);
%! said = evalc('p = eem_rlgc(sol, 1e12, ''tol'', 1e-6);');
%! assert(~isempty(regexp(said, 'eem_rlgc: .*more than 5000 unknowns.*''estimate''', 'once')));
%! assert([p.R, p.err], [eem_rlgc(sol, 1e12, 'method', 'estimate').R, NaN]);

%!warning id=eem:accuracy rlgc(eem_coax(1e-3, 3e-3), 1e6, 'tol', 1e-12);
%!error <method is the text 'exact'> rlgc(eem_coax(1e-3, 3e-3), 1e6, 'method', 'exact')
%!error <tol is 0> rlgc(eem_coax(1e-3, 3e-3), 1e6, 'tol', 0)

%!test % far below its normal carriers' skin effect, a superconductor's R goes with f squared
%! sol = eem_solve(eem_stripline(1.5e-3, 0.39e-3, 43e-6, 1, 'etch', 17e-6, ...
%!                               'london', 5.2e-6, 'sigma', 9e4));
%! f = [1e4 1e5 1e6 1e7];
%! p = arrayfun(@(one) eem_rlgc(sol, one, 'tol', 1e-6), f);
%! assert([p.err] <= 1e-6);
%! assert([p.R] ./ f.^2, repmat(p(end).R / f(end)^2, 1, 4), -2e-6);
