% Gaps of 1e-6, ratios of 1e4 and awkward coordinates, at the default tolerance.

%!shared gap, plane
%! gap = 2^-20;
%! plane = eem_ground(eem_layer(-Inf, 0));

%!test
%! % Along one face, two faces and all four.
%! for g = [gap, 1 / 64, 1 / 32, 1 / 64; gap, 2 * gap, 1 / 64, 1 / 64; gap, gap, gap, gap]'
%!   box = eem_rect(1 + g(1) + g(3), 0.5 + g(2) + g(4), 'center', [g(1) - g(3), g(2) - g(4)] / 2);
%!   assert_solves([eem_signal(eem_rect(1, 0.5)), eem_shield(box)], ...
%!                 exact_impedance('tight_box', 1, 0.5, g'));
%! end

%!test
%! % A thin edge against a plane, and against another edge.
%! assert_solves([eem_signal(eem_strip([0 gap], [0 1])), plane], ...
%!               exact_impedance('upright', gap, 1));
%! sol = eem_solve(eem_stripline(1, 1, 0, 1, 'gap', gap));
%! assert (sol.Zodd, exact_impedance('odd', 1, gap, 1), -1e-8)
%! assert (sol.Zeven, exact_impedance('even', 1, gap, 1), -1e-8)

%!test
%! % A corner against a plane. The two wedges of 45 degrees beside it add 8/pi to C/eps0 for
%! % each factor e by which the gap closes, up to terms of the gap's own order.
%! diamond = @(g) eem_signal(eem_polygon([0 g; 0.5 g + 0.5; 0 g + 1; -0.5 g + 0.5]));
%! sol = eem_solve({[diamond(2 * gap), plane], [diamond(gap), plane]});
%! assert (diff(376.730313668 ./ [sol.Z0]), 8 / pi * log(2), 20 * gap)
%! assert (all([sol.err] <= 1e-8))
%! % The plane is a mirror, so two such corners tip to tip are two of these lines in series.
%! image = moved_section(eem_ground(getfield(diamond(gap), 'shape')), diag([1 -1]));
%! assert_solves([diamond(gap), image], 2 * sol(2).Z0);

%!test
%! % Between circles, outside and inside each other.
%! other = eem_ground(eem_circle(0.5, 'center', (1 + gap) * [0.6 0.8]));
%! assert_solves([eem_signal(eem_circle(0.5)), other], exact_impedance('wires', 1, 1 + gap));
%! assert_solves(eem_coax(0.5, 1, 'offset', 0.25 - gap), ...
%!               exact_impedance('coax', 0.5, 1, 0.25 - gap));
%! assert_solves(eem_coax(1 - 2 * gap, 1), exact_impedance('coax', 1 - 2 * gap, 1, 0));
%! assert_solves([eem_signal(eem_circle(0.5, 'center', [0, 0.5 + gap])), plane], ...
%!               exact_impedance('wires', 1, 1 + 2 * gap) / 2);

%!test
%! % Aspect ratios of 1e4: of the strip, and of the shield.
%! assert_solves(eem_stripline(10, 1, 1e-3, 1), exact_impedance('wide_strip', 10, 1, 1e-3));
%! assert_solves(eem_stripline(5e3, 1, 0.5, 1), exact_impedance('wide_strip', 5e3, 1, 0.5));
%! assert (rectcoax(0, 1, 1, 1e4), exact_impedance('stripline', 1, 1), -1e-8)
%! assert (rectcoax(5e3, 0.5, 1e4, 1), exact_impedance('wide_strip', 5e3, 1, 0.5), -1e-8)

%!test
%! % A conductor 1e-4 of its shield acts as a wire of its logarithmic capacity.
%! tube = eem_shield(eem_circle(0.5));
%! square = gamma(0.25)^2 / (4 * pi^1.5);
%! assert_solves([tube, eem_signal(eem_rect(1e-4, 1e-4, 'angle', 0.3))], ...
%!               exact_impedance('coax', 2e-4 * square, 1, 0));
%! assert_solves([tube, eem_signal(eem_rect(1e-4, 0))], exact_impedance('coax', 0.5e-4, 1, 0));
%! assert_solves(eem_coax(1e-4, 1, 'offset', 0.499), exact_impedance('coax', 1e-4, 1, 0.499));

%!test
%! % Far from the origin, at coordinates that doubles hold exactly.
%! square = [eem_signal(eem_rect(0.5, 0.5)), eem_shield(eem_polygon([1 1; -1 1; -1 -1; 1 -1] / 2))];
%! for shift = [1e3 1e6 -1e9]
%!   far = @(section) moved_section(section, eye(2), [shift, 3 * shift]);
%!   assert_solves(far(square), exact_impedance('square', 0.5));
%!   assert_solves(far(eem_coax(1, 4, 'offset', 1.25)), exact_impedance('coax', 1, 4, 1.25));
%!   assert_solves(far(eem_stripline(1, 2, 0, 1)), exact_impedance('stripline', 1, 2));
%! end

%!test
%! % Past what doubles allow: the warning comes exactly when err is above tol, and err holds.
%! warning('error', 'eem:accuracy', 'local');
%! section = eem_coax(0.5, 1, 'offset', 0.25 - 2^-28);
%! try
%!   eem_solve(section, 'tol', 1e-12);
%!   warned = false;
%! catch failure
%!   assert (failure.identifier, 'eem:accuracy')
%!   warned = true;
%! end
%! warning('off', 'eem:accuracy', 'local');
%! sol = eem_solve(section, 'tol', 1e-12);
%! assert (warned, sol.err > 1e-12)
%! assert (impedance_error(sol.Z0, exact_impedance('coax', 0.5, 1, 0.25 - 2^-28)) <= sol.err)
