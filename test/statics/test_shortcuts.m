% Mirrors, a plane's image and compression, through EEM_SOLVE. Turning a section hides its mirrors
% and drawing a plane in two halves hides its image, so each is compared with the general method.
% test/c/test_savings.c does the same on random sections.

%!function section = with_split_plane (section)
%!  plane = find(strcmp({section.role}, 'ground'), 1);
%!  half = @(x) eem_layer(-Inf, 0, 'x', x);
%!  section(plane) = eem_ground({half([-Inf 0]), half([0 Inf])});
%!endfunction

%!function assert_same_solution (saving, general)
%!  allowed = saving.err + general.err;
%!  for name = {'Z0', 'C', 'L', 'eeff', 'Zdiff', 'Zcomm', 'Zodd', 'Zeven'}
%!    expected = general.(name{1});
%!    assert (saving.(name{1}), expected, 2 * allowed * max(abs(expected(:))))
%!  end
%!endfunction

%!test
%! % Mirrored pairs, whose odd mode is the faster, the slower, and neither.
%! bars = [eem_shield(eem_rect(4, 2)), eem_signal(eem_rect(0.6, 0.2, 'center', [-0.5 0.1])), ...
%!         eem_signal(eem_rect(0.6, 0.2, 'center', [0.5 0.1]))];
%! sections = {[bars, eem_dielectric(eem_rect(4, 1, 'center', [0 -0.5]), 4)], ...
%!             [bars, eem_dielectric(eem_rect(0.3, 0.4), 4)], bars};
%! turn = [cos(0.3), -sin(0.3); sin(0.3), cos(0.3)];
%! sol = eem_solve([sections; cellfun(@(section) {moved_section(section, turn)}, sections)]);
%! for k = 1:3
%!   assert (sol(1, k).unknowns < 0.6 * sol(2, k).unknowns)
%!   assert_same_solution(sol(1, k), sol(2, k));
%!   assert (sol(1, k).modes, sol(2, k).modes, 1e-6)
%! end
%! assert (arrayfun(@(line) sign(line.modes(2, 1)), sol(1, :)), [-1 1 1])

%!test
%! section = eem_microstrip(0.13, 0.1, 0.035, 4.1, 'gap', 0.15, 'etch', 0.0127, 'mask', [0.02 3.8]);
%! sol = eem_solve({section, with_split_plane(section)});
%! assert (sol(1).unknowns < sol(2).unknowns)
%! assert_same_solution(sol(1), sol(2));

%!test
%! % A long bus is compressed. Its end does not feel the length, and its middle repeats itself.
%! long = eem_solve(bus_section(60, 4.2), 'tol', 1e-5);
%! short = eem_solve(bus_section(12, 4.2), 'tol', 1e-5);
%! assert (long.unknowns > 5 * short.unknowns && long.err <= 1e-5)
%! assert (long.C(1:2, 1:2), short.C(1:2, 1:2), 1e-5 * short.C(1))
%! assert (long.C, rot90(long.C, 2), 2 * long.err * long.C(1))

%!test
%! % A regular polygon of radius 1 acts from afar as a wire of its logarithmic capacity (Polya and
%! % Szego). The first term that this leaves out is of the order of 0.5^n.
%! n = 600;
%! angles = 2 * pi * (1:n)' / n;
%! side = 2 * sin(pi / n);
%! capacity = side * gamma(1 / n) / (2^(1 + 2 / n) * sqrt(pi) * gamma(1 / 2 + 1 / n));
%! sol = eem_solve([eem_signal(eem_polygon([cos(angles + 0.1), sin(angles + 0.1)])), ...
%!                  eem_shield(eem_circle(2))]);
%! assert (sol.Z0, 376.730313668 / (2 * pi) * log(2 / capacity), -sol.err)
%! assert (sol.err <= 1e-8)

%!test
%! % No field enters the gaps between strands, so they cost the same however narrow.
%! cable = @(gap) [eem_signal(strands(1, 1, 2 + gap)), eem_shield(eem_circle(9.5))];
%! sol = assert_no_warning(@() eem_solve({cable(1e-3), cable(1e-9)}));
%! assert (sol(2).unknowns <= 1.1 * sol(1).unknowns)
%! assert (sol(2).Z0, 72.902626, -1e-7)

%!test
%! % Halves that differ by roundings are solved whole where a narrow gap would show the difference.
%! bar = @(x) eem_signal(eem_rect(0.4 - 5e-8, 0.2, 'center', [0.3 + x, 0.7]));
%! section = [eem_shield(eem_rect(1, 0.5, 'center', [0.3 0.7])), bar(-0.2), bar(0.2)];
%! sol = assert_no_warning(@() eem_solve(section));
%! loose = eem_solve(section, 'tol', 1e-6);
%! assert (sol.unknowns > 3 * loose.unknowns)
%! assert (loose.Zdiff, sol.Zdiff, -(loose.err + sol.err))
