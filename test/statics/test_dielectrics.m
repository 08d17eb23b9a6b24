% Lines with dielectrics against closed forms, limits and a separate graded-panel solver.

%!test
%! sol = assert_solves(post_section(2.1), 39.52885188);
%! assert (sol.eeff, 1.079968257, -1e-8)

%!test
%! % These references are good to 2e-7.
%! sol = eem_solve({eem_microstrip(3, 1.6, 0.035, 4.4), eem_microstrip(23.5, 13, 2.35, 4.2)});
%! assert ([sol.Z0], [50.16016, 50.28690], -1e-6)
%! assert ([sol.eeff], [3.302729, 3.065946], -1e-6)
%! pair = eem_solve(eem_microstrip(127, 127, 35, 3.9, 'gap', 127));
%! assert (pair.Zdiff, 108.90275, -1e-6)
%! assert (all([sol.err, pair.err] <= 1e-8))

%!test
%! for er = [2.1 1 4; 1e4 1 1e4; 1 1e4 1; 1 1 1e4; 1.0001 1 1]'
%!   for radii = [1 2 3 4; 1 1.001 3.999 4]'
%!     [section, Z0, eeff] = ringed_coax(radii', er');
%!     sol = assert_solves(section, Z0);
%!     assert (sol.eeff, eeff, -2e-8)
%!   end
%! end

%!test
%! % An interface on a mirror plane leaves the field as it is in vacuum.
%! square = [eem_signal(eem_rect(0.5, 0.5)), eem_shield(eem_rect(1, 1))];
%! wires = [eem_signal(eem_circle(0.5)), eem_ground(eem_circle(0.5, 'center', [1.2 0]))];
%! lower = @(section, y) moved_section(section, eye(2), [0 -y]);
%! lines = {square, exact_impedance('square', 0.5)
%!          moved_section(square, [1 -1; 1 1]), exact_impedance('square', 0.5)
%!          wires, exact_impedance('wires', 1, 1.2)
%!          eem_coax(1, 3, 'offset', 0.8), exact_impedance('coax', 1, 3, 0.8)
%!          lower(eem_stripline(1, 2, 0, 1), 1), exact_impedance('stripline', 1, 2)
%!          lower(eem_cpw(1, 0.3, 1, 0, 1), 1), exact_impedance('coplanar', 1, 0.3)};
%! for er = [1 4.4; 3 2; 1 1e4]'
%!   halves = [eem_dielectric(eem_layer(0, Inf), er(1)), eem_dielectric(eem_layer(-Inf, 0), er(2))];
%!   for k = 1:size(lines, 1)
%!     sol = assert_solves([lines{k, 1}, halves], lines{k, 2} / sqrt(mean(er)));
%!     assert (sol.eeff, mean(er), -2e-8)
%!   end
%! end

%!test
%! % So does one that a strip crosses at right angles.
%! upright = [eem_shield(eem_rect(0.5, 1)), eem_signal(eem_strip([0 -0.3], [0 0.3]))];
%! assert_solves([upright, eem_dielectric(eem_layer(-Inf, 0), 7)], 55.56527197 / 2);

%!test
%! % Radial faces follow field lines, so a wedge counts by its angle.
%! for angle = [0.01 1 2.5]
%!   wedge = eem_dielectric(eem_polygon([0 0; 9 0; 9 * cos(angle), 9 * sin(angle)]), 10);
%!   eeff = 1 + 9 * angle / (2 * pi);
%!   assert_solves([eem_coax(1, 3), wedge], exact_impedance('coax', 1, 3, 0) / sqrt(eeff));
%! end

%!test
%! % A sleeve that ends on an equipotential of a wire over a plane is in series with the air.
%! circle = @(u) eem_circle(1 / sinh(u), 'center', [0 coth(u)]);
%! section = [eem_signal(circle(2)), eem_ground(eem_layer(-Inf, 0)), ...
%!            eem_dielectric(circle(0.3), 6)];
%! for tol = 10 .^ -(2:10)
%!   assert_solves(section, 376.730313668 / (2 * pi) * sqrt(2 * (1.7 / 6 + 0.3)), tol);
%! end

%!test
%! % A thin wire above a dielectric slab on a plane: the series of its images.
%! [r, y, h, er] = deal(1e-5, 0.5, 1, 4.4);
%! K = (1 - er) / (1 + er);
%! n = 1:200;
%! filled = -log(r) - K * log(2 * y) + (1 - K^2) * sum(K .^ (n - 1) .* log(2 * (y + n * h)));
%! section = [eem_signal(eem_circle(r, 'center', [0 h + y])), eem_ground(eem_layer(-Inf, 0)), ...
%!            eem_dielectric(eem_layer(0, h), er)];
%! assert_solves(section, 376.730313668 / (2 * pi) * sqrt(filled * log(2 * (y + h) / r)));

%!test
%! % A backed coplanar line tends to the microstrip, as the square of the slot.
%! strip = eem_solve(eem_microstrip(3, 1.6, 0.035, 4.4));
%! sol = eem_solve(arrayfun(@(s) {eem_cpw(3, s, 1.6, 0.035, 4.4, 'backed', true)}, [10 100 1e4]));
%! shortfall = 1 - [sol.Z0] / strip.Z0;
%! assert (shortfall(1) > 30 * shortfall(2) && shortfall(2) > 0 && abs(shortfall(3)) < 1e-6)

%!test
%! % A pair tends to two single lines.
%! pair = eem_solve(eem_microstrip(3, 1.6, 0.035, 4.4, 'gap', 1e4));
%! assert ([pair.Zodd, pair.Zeven], 50.16016 * [1 1], -1e-6)

%!test
%! % A large box tends to the open line.
%! box = eem_shield(eem_rect(2e4, 1e4, 'center', [0 5e3]));
%! sol = eem_solve([eem_microstrip(3, 1.6, 0.035, 4.4), box]);
%! assert ([sol.Z0, sol.eeff], [50.16016, 3.302729], -1e-6)

%!test
%! % Ordinary lines meet the default tolerance, and so raise no warning.
%! mask = {'mask', [0.02 3.5], 'etch', 0.015};
%! sections = {};
%! for t = [0 0.035]
%!   sections = [sections, {eem_microstrip(0.2, 0.12, t, 4.2, mask{:}), ...
%!                          eem_microstrip(0.15, 0.1, t, 4.2, 'gap', 0.15, mask{:}), ...
%!                          eem_microstrip(0.6, 0.635, t, 9.8), ...
%!                          eem_cpw(0.5, 0.2, 0.5, t, 3.66, mask{:}), ...
%!                          eem_cpw(0.3, 0.2, 1.6, t, 4.4, 'gap', 0.2, 'backed', true, mask{:}), ...
%!                          eem_cpw(0.5, 0.2, 0.5, t, 12.9, 'groundwidth', 2), ...
%!                          eem_stripline(0.1, 0.4, t, 4, 'gap', 0.1, 'offset', 0.05, 'etch', ...
%!                                        0.01)}];
%! end
%! sol = assert_no_warning(@() eem_solve(sections));
%! assert ([sol.err] <= 1e-8, true(1, 14))

%!test
%! % Junctions at a permittivity ratio of 1e4 reach 1e-6, and agree with their mirror images.
%! for section = {post_section(1e4), eem_microstrip(3, 1.6, 0.035, 1e4), ...
%!                eem_microstrip(1, 1, 0, 1e4)}
%!   image = eem_solve(moved_section(section{1}, diag([3 -3])), 'tol', 1e-7);
%!   assert_solves(section{1}, image.Z0, 1e-6);
%! end

%!test
%! % Modes of an unsymmetric bus obey the telegrapher's equations.
%! section = [bus_section(3, 4.4), eem_dielectric(eem_rect(2, 1, 'center', [2 1.5]), 3)];
%! sol = eem_solve(section, 'tol', 1e-6);
%! c0 = 299792458;
%! assert (issorted(sol.eeff) && all(sol.eeff > 1 & sol.eeff < 4.4))
%! assert (c0^2 * sol.L * sol.C * sol.modes, sol.modes .* sol.eeff', 1e-12)
%! assert (sol.Z0 * (c0 * sol.C * sol.modes ./ sqrt(sol.eeff')), sol.modes, 1e-12)
%! assert (sol.Z0, sol.Z0')

%!test
%! % The odd mode of a microstrip pair has more field in the air, so it comes first.
%! sol = eem_solve(eem_microstrip(1, 1, 0.1, 4, 'gap', 0.5));
%! assert (sol.modes, [1 1; -1 1] / sqrt(2), 1e-6)
%! assert (sol.Zodd, sqrt([1 -1] * sol.L(:, 1) / ([1 -1] * sol.C(:, 1))), -1e-8)
%! assert (sol.Zeven, sqrt(sum(sol.L(:, 1)) / sum(sol.C(:, 1))), -1e-8)

%!test
%! % A layer's end far outside the shield is as good as infinite.
%! for bottom = [-1e9, -realmax]
%!   sol = eem_solve([eem_coax(1e-3, 3e-3), eem_dielectric(eem_layer(bottom, 0), 7)]);
%!   assert (sol.eeff, 4, -1e-8)
%! end

%!test
%! section = eem_coax(1, 2, 'er', 2);
%! section(3).er = 4 - 0.1i;
%! assert_rejected(@() eem_solve(section), 'eem:argument', 'part 3', 'tand');
%! section(3).er = 0.5;
%! assert_rejected(@() eem_solve(section), 'eem:argument', 'part 3', 'er is 0.5');
