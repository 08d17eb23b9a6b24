% What must hold for every section, whatever its impedance.

%!shared mixed, box, bar
%! box = eem_shield(eem_rect(1, 0.5));
%! bar = eem_signal(eem_rect(0.4, 0.2));
%! mixed = [eem_shield(eem_polygon([-2 -1; 2 -1; 2 0.4; 1 0.5; 1 1.5; -2 1], 'radius', 0.1)), ...
%!          eem_signal(eem_polygon([-1.5 -0.5; -0.5 -0.5; -0.5 0; -1 -0.1; -1.2 0.6])), ...
%!          eem_signal(eem_rect(0.6, 0.3, 'center', [0.3 0.2], 'angle', 0.4, 'radius', 0.05)), ...
%!          eem_signal(eem_strip([1 -0.7], [1.6 -0.2])), ...
%!          eem_ground(eem_circle(0.3, 'center', [0 -1]))];

%!test
%! % Scaling, shifting, mirroring and rotating.
%! turn = [cos(1) -sin(1); sin(1) cos(1)];
%! for section = {mixed, ...
%!                [post_section(4), eem_dielectric(eem_circle(0.1, 'center', [0.3 0.05]), 2)]}
%!   for map = {1e-9 * eye(2), 1e6 * eye(2), diag([-1 1]), turn, 3 * turn * diag([1 -1])}
%!     assert_same_line(section{1}, moved_section(section{1}, map{1}, [7 -3] * norm(map{1})));
%!   end
%! end

%!test
%! for section = {eem_microstrip(1, 1, 0.1, 4, 'mask', [0.05 3]), eem_cpw(1, 0.5, 1, 0, 4), ...
%!                eem_slabline(1, 2, 'offset', 0.3)}
%!   assert_same_line(section{1}, moved_section(section{1}, diag([1e-6 -1e-6]), [1e-5 3e-6]));
%! end

%!test
%! % Signals are numbered as they appear; other metal may come anywhere.
%! sol = eem_solve({mixed, mixed([4 5 2 1 3])});
%! assert (impedance_error(sol(2).Z0, sol(1).Z0([3 1 2], [3 1 2])) < 2e-8)

%!test
%! % One bar, described in many ways.
%! corners = [-0.2 -0.1; 0.2 -0.1; 0.2 0.1; -0.2 0.1];
%! wordy = [corners([1 1], :); 0 -0.1; 0.1 -0.1; corners([2 3 3 4 1], :)];
%! for shape = {eem_polygon(corners), eem_polygon(flipud(corners)'), eem_polygon(wordy), ...
%!              eem_rect(0.2, 0.4, 'angle', pi / 2)}
%!   assert_solves([box, eem_signal(shape{1})], 41.078984184);
%! end

%!test
%! % One shield, made of grounds that touch and overlap.
%! wall = @(x, w) eem_ground(eem_rect(w, 2, 'center', [x 0]));
%! planes = [eem_ground(eem_layer(-Inf, -0.25)), eem_ground(eem_layer(0.25, 1))];
%! assert_solves([bar, planes, wall(-0.75, 0.5), wall(0.5, 0)], 41.078984184);
%! assert_solves([bar, eem_shield(eem_circle(3)), planes, wall(-1, 1), wall(1, 1), ...
%!                wall(1.2, 1)], ...
%!               41.078984184);

%!test
%! % A ridge on a wall is a notch in the shield.
%! notched = [-0.5 -0.25; -0.05 -0.25; -0.05 -0.15; 0.05 -0.15; 0.05 -0.25; 0.5 -0.25
%!            0.5 0.25; -0.5 0.25];
%! for height = [0.1 0.3]
%!   ridge = eem_ground(eem_rect(0.1, height, 'center', [0, -0.15 - height / 2]));
%!   assert_same_line([bar, box, ridge], [bar, eem_shield(eem_polygon(notched))]);
%! end

%!test
%! % A septum on the mirror plane of a pair gives its odd mode, and parts the two lines.
%! at = @(x) eem_signal(eem_rect(0.4, 0.2, 'center', [x 0]));
%! septum = eem_ground(eem_strip([0 -0.5], [0 0.5]));
%! assert_solves([eem_shield(eem_rect(2, 1)), at(-0.3), at(0.3), septum], 52.21158461 * eye(2));

%!test
%! % A large shield tends to the open line, and a pair to two lines.
%! wires = [eem_signal(eem_circle(0.5, 'center', [0 1.5])), eem_ground(eem_layer(-Inf, 0))];
%! assert_solves([wires, eem_shield(eem_circle(1e5))], exact_impedance('wires', 1, 3) / 2);
%! assert_solves(eem_stripline(1, 1, 0, 1, 'gap', 10), exact_impedance('stripline', 1, 1) * eye(2));

%!test
%! % In a uniform filling L * C is er / c^2, however the filling is drawn.
%! for filling = {eem_layer(-Inf, Inf), eem_circle(10), mixed(1).shape}
%!   sol = eem_solve([mixed, eem_dielectric(filling{1}, 2.5)]);
%!   assert (sol.L * sol.C * 299792458^2, 2.5 * eye(3), 1e-9)
%!   assert (sol.eeff, [2.5; 2.5; 2.5], -1e-9)
%!   assert (sol.modes' * sol.modes, eye(3), 1e-9)
%! end

%!test
%! % C is a symmetric Maxwell matrix, and more ground never lowers its diagonal.
%! for seed = [1:4, 6:9]
%!   section = random_section(seed, mod(seed, 2));
%!   grounded = [section, eem_ground(eem_rect(3, 0.5, 'center', [0 -0.25]))];
%!   sol = eem_solve({section, grounded}, 'tol', 1e-6);
%!   C = sol(1).C;
%!   assert (C, C', 1e-14 * norm(C))
%!   slack = 4e-6 * sqrt(diag(C) * diag(C)');
%!   assert (all(all(C - diag(diag(C)) <= slack)) && all(sum(C) >= -sum(slack)))
%!   assert (all(diag(sol(2).C) >= diag(C - slack)))
%! end

%!test
%! % Raising any permittivity never lowers a self-capacitance.
%! for seed = 11:14
%!   section = random_section(seed, true);
%!   before = eem_solve(section, 'tol', 1e-6);
%!   for k = find(strcmp({section.role}, 'dielectric'))
%!     raised = section;
%!     raised(k).er = 1.3 * raised(k).er;
%!     after = eem_solve(raised, 'tol', 1e-6);
%!     growth = diag(after.C) ./ diag(before.C);
%!     assert (all(growth > 1 - 4e-6 & growth < 1.3 + 4e-6))
%!   end
%! end

%!test
%! % Splitting a dielectric changes nothing: side by side, stacked, or overlapping.
%! piece = @(w, h, x, y) eem_dielectric(eem_rect(w, h, 'center', [x y]), 2.1);
%! assert_solves([box, bar, piece(0.03, 0.15, -0.035, -0.175), ...
%!                piece(0.07, 0.15, 0.015, -0.175)], ...
%!               39.52885188);
%! assert_solves([box, bar, piece(0.1, 0.1, 0, -0.2), piece(0.1, 0.05, 0, -0.125)], 39.52885188);
%! assert_solves([box, bar, piece(0.1, 1, 0, -0.65), piece(0.1, 0.25, 0, -0.075)], 39.52885188);

%!test
%! % So for a layer, even where the two faces differ by rounding.
%! strip = eem_microstrip(3, 1.6, 0.035, 4.4);
%! halves = [eem_dielectric(eem_layer(0, 0.1 + 0.2), 4.4), ...
%!           eem_dielectric(eem_layer(0.3, 1.6), 4.4)];
%! assert_same_line(strip, [strip(1:2), halves]);
%! for ulps = [-3 3]
%!   assert_same_line(strip, ...
%!                    [strip(1:2), eem_dielectric(eem_layer(0, 1.6 + ulps * eps(1.6)), 4.4)]);
%! end

%!test
%! % Nor does a dielectric like its surroundings, one inside metal, or one that is displaced.
%! strip = eem_microstrip(3, 1.6, 0.035, 4.4);
%! rod = @(y, er) eem_dielectric(eem_circle(0.8, 'center', [1 y]), er);
%! assert_same_line(strip, [strip, rod(0.8, 4.4), rod(3, 1), rod(-2, 9)]);
%! assert_same_line(strip, [rod(0.8, 9), strip]);

%!test
%! % A later dielectric displaces an earlier one: holes in a filling leave the post.
%! hole = @(x, y, w, h) eem_dielectric(eem_rect(w, h, 'center', [x y]), 1);
%! holes = [hole(-0.55, 0, 1, 1), hole(0.55, 0, 1, 1), hole(0, 0.5, 1, 1)];
%! assert_solves([box, bar, eem_dielectric(eem_layer(-Inf, Inf), 2.1), holes], 39.52885188);

%!test
%! % Scaling every permittivity scales C.
%! section = [eem_dielectric(eem_layer(-Inf, Inf), 3), post_section(6.3)];
%! assert_solves(section, 39.52885188 / sqrt(3));

%!test
%! % RECTCOAX is the same engine, and its solution holds its section.
%! [Z0, sol] = rectcoax(.2, .3, .5, 1, 'p', .2, 's', .05, 'alpha', 0.5, 'radius', 0.03, 'er', 2);
%! rounded = eem_signal(eem_rect(.3, .2, 'center', [.2 .05], 'angle', 0.5, 'radius', 0.03));
%! general = assert_solves([box, rounded, eem_dielectric(eem_layer(-1, 1), 2)], Z0);
%! assert_solves(sol.section, Z0);
%! assert ([sol.C, sol.L, sol.eeff], [general.C, general.L, general.eeff], -2e-8)
