% All-metal impedances against closed forms and a separate graded-panel solver.

%!test
%! % The closed forms themselves, against published and separately computed values.
%! assert (exact_impedance('square', 0.5), 36.8113060, 5e-8)
%! assert (exact_impedance('square', 0.998), 0.09431851698, -1e-9)
%! assert (exact_impedance('square', 0.95), exact_impedance('square', 0.95 + 1e-14), -1e-11)
%! assert (exact_impedance('stripline', 50, 1), exact_impedance('stripline', 50 + 1e-12, 1), -1e-11)

%!test
%! % Every line in the paper's tables. The references are good to 1e-10, so the ladder ends at 1e-9.
%! t = paper_rows();
%! assert (numel(t.converged), 149)
%! unknowns = [];
%! for tol = 10 .^ -(2:9)
%!   [Z0, sol] = rectcoax(t.a, t.b, t.c, t.d, 'p', t.p, 's', t.s, 'alpha', ...
%!                        t.alpha_deg * pi / 180, ...
%!                        'tol', tol);
%!   assert (Z0, t.converged, -tol)
%!   assert (all([sol.err] <= tol))
%!   unknowns(end + 1) = sum([sol.unknowns]);
%! end
%! assert (all(diff(unknowns) >= 0) && unknowns(1) < unknowns(7) / 1.5)

%!assert (rectcoax(.2, .3, .5, 1, 'p', .3499), 0.1869947459, -1e-8)
%!assert (rectcoax(.2, .3, .5, 1, 'p', .31, 's', .001, 'alpha', .5), 27.90656563, -1e-8)
%!assert (rectcoax(1e-4, .7, .5, 1, 's', .1), 42.39579755, -1e-8)
%!assert (rectcoax(0, .6, .5, 1), 55.56527197, -1e-8)
%!assert (rectcoax(.998, .998, 1, 1), 0.09431851698, -1e-8)

%!test
%! bar = @(x) eem_signal(eem_rect(0.4, 0.2, 'center', [x 0]));
%! sol = eem_solve([eem_shield(eem_rect(2, 1)), bar(-0.3), bar(0.3)]);
%! assert ([sol.Zodd, sol.Zeven], [52.21158461, 95.40692752], -1e-8)
%! assert ([sol.Zdiff, sol.Zcomm], [2 * 52.21158461, 95.40692752 / 2], -1e-8)
%! assert (sol.modes, [1 1; 1 -1] / sqrt(2), 1e-7)

%!test
%! % Wheeler's derivative, with all metal receding by n.
%! n = 1e-4 * [-1 1];
%! Z0 = rectcoax(.2 - 2 * n, .4 - 2 * n, .5 + 2 * n, 1 + 2 * n, 'tol', 1e-10);
%! assert (diff(Z0) / diff(n), 574.212, -2e-6)

%!test
%! for inner = [1e-4 0.01 0.3 0.9 0.999]
%!   for share = [0 0.5 0.99]
%!     offset = share * (1 - inner) / 2;
%!     assert_solves(eem_coax(inner, 1, 'offset', offset * [0.6 -0.8]), ...
%!                   exact_impedance('coax', inner, 1, offset));
%!   end
%! end

%!test
%! for s = [1.001 1.5 10 1e4]
%!   wire = eem_signal(eem_circle(0.5, 'center', [0 s / 2]));
%!   Z0 = exact_impedance('wires', 1, s);
%!   assert_solves([wire, eem_ground(eem_circle(0.5, 'center', [0 -s / 2]))], Z0);
%!   assert_solves([wire, eem_ground(eem_layer(-Inf, 0))], Z0 / 2);
%!   assert_solves([wire, eem_ground(eem_layer(0, 0))], Z0 / 2);
%!   assert_solves([wire, eem_ground(eem_layer(s, Inf))], Z0 / 2);
%! end

%!test
%! r = [1e-4 0.01 0.1 0.3 0.5 0.7 0.9 0.99];
%! assert (rectcoax(r, r, 1, 1), arrayfun(@(r) exact_impedance('square', r), r), -1e-8)

%!test
%! for w = [1e-4 0.01 0.3 1 5 40 1e4]
%!   assert_solves(eem_stripline(w, 1, 0, 2.2), exact_impedance('stripline', w, 1) / sqrt(2.2));
%! end

%!test
%! for w = [0.02 0.5 6]
%!   for gap = [1e-3 0.2 3]
%!     sol = eem_solve(eem_stripline(w, 1, 0, 1, 'gap', gap));
%!     assert (sol.Zeven, exact_impedance('even', w, gap, 1), -1e-8)
%!     assert (sol.Zodd, exact_impedance('odd', w, gap, 1), -1e-8)
%!   end
%! end

%!test
%! for slot = [1e-4 0.1 1 100]
%!   assert_solves(eem_cpw(1, slot, 1, 0, 1), exact_impedance('coplanar', 1, slot));
%! end

%!test
%! % Every tolerance, on corners, edges, arcs, planes and an open line.
%! wires = [eem_signal(eem_circle(0.5)), eem_ground(eem_circle(0.5, 'center', [1.05 0]))];
%! square = [eem_signal(eem_rect(0.6, 0.6)), eem_shield(eem_rect(1, 1))];
%! for tol = 10 .^ -(2:10)
%!   assert_solves(square, exact_impedance('square', 0.6), tol);
%!   assert_solves(wires, exact_impedance('wires', 1, 1.05), tol);
%!   assert_solves(eem_coax(1, 3, 'offset', 0.9), exact_impedance('coax', 1, 3, 0.9), tol);
%!   assert_solves(eem_stripline(0.7, 1, 0, 1), exact_impedance('stripline', 0.7, 1), tol);
%!   assert_solves(eem_stripline(12, 1, 0.3, 1), exact_impedance('wide_strip', 12, 1, 0.3), tol);
%! end

%!test
%! % A fully rounded square is a circle, as a rectangle or a polygon, inside or outside.
%! Z0 = exact_impedance('coax', 1, 4, 0.5);
%! wire = eem_rect(1, 1, 'radius', 0.5, 'center', [0.5 0], 'angle', 1);
%! tube = eem_polygon(2 * [1 1; -1 1; -1 -1; 1 -1], 'radius', 2);
%! assert_solves([eem_signal(wire), eem_shield(tube)], Z0);

%!test
%! % A wire in a right-angled corner of overlapping grounds has three images.
%! wire = eem_signal(eem_circle(1e-5, 'center', [1 2]));
%! corner = [eem_ground(eem_layer(-Inf, 0)), eem_ground(eem_layer(-Inf, Inf, 'x', [-Inf 0]))];
%! assert_solves([wire, corner], 376.730313668 / (2 * pi) * log(4 / (1e-5 * sqrt(5))));

%!test
%! % Thin wires over a plane: the matrix of their images.
%! z = [0 + 1i; 1 + 2i; 3 + 0.5i];
%! section = eem_ground(eem_layer(-Inf, 0));
%! for k = 1:3
%!   section(end + 1) = eem_signal(eem_circle(1e-5, 'center', [real(z(k)), imag(z(k))]));
%! end
%! Z0 = 376.730313668 / (2 * pi) * log(abs(z - z') ./ (abs(z - z.') + 1e-5 * eye(3)));
%! sol = assert_solves(section, Z0);
%! assert (sol.L, Z0 / 299792458, -1e-7)
%! assert (sol.C * Z0 * 299792458, eye(3), 1e-7)
%! assert (isempty([sol.Zdiff, sol.Zcomm, sol.Zodd, sol.Zeven]))
