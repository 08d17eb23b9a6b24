% eem_field against exact fields, and against the laws that any field obeys.

%!function agree (sol, z, V, E)
%!  % Points and fields are complex numbers x + iy.
%!  [potential, Ex, Ey] = eem_field(sol, real(z), imag(z));
%!  assert (potential, V, 1e-7)
%!  assert (abs(complex(Ex, Ey) - E) ./ abs(E), zeros(size(z)), 1e-6)
%!endfunction

%!test
%! % A wire over a plane is two line charges, from 1e-9 off either surface to far away.
%! sol = eem_solve([eem_signal(eem_circle(3, 'center', [0 5])), eem_ground(eem_layer(-Inf, 0))]);
%! off = 10 .^ (-9:0)';
%! z = [5i + (3 + off) .* exp(1i * (0:0.37:6.28)), (-8:8) + 1i * off, 30 * exp(1i * (1:10)' / 4)];
%! agree(sol, z, log(abs((z + 4i) ./ (z - 4i))) / log(3), ...
%!       conj(1 ./ (z - 4i) - 1 ./ (z + 4i)) / log(3));

%!test
%! % An open pair of wires, whose potential far away is neither's.
%! sol = eem_solve([eem_signal(eem_circle(3, 'center', [5 0])), ...
%!                  eem_ground(eem_circle(3, 'center', [-5 0]))]);
%! z = [0, 1 + 1i, 8.000001, -5 + 3.01i, 100i, 300];
%! agree(sol, z, 0.5 + log(abs((z + 4) ./ (z - 4))) / log(9), ...
%!       conj(1 ./ (z - 4) - 1 ./ (z + 4)) / log(9));

%!test
%! % A thin coplanar line on a half-space: next to the edges, in the slot and on both sides.
%! section = [eem_cpw(2, 1, 1, 0, 1), eem_dielectric(eem_layer(-Inf, 1), 9)];
%! z = [1 + 10 .^ (-6:0) * exp(2i), 2 + 10 .^ (-6:0) * exp(1i), 0.3 + 1e-9i, 1.5 + 1e-9i, 7 + 5i];
%! exact = 2 ./ (ellipke(3 / 4) * sqrt(z - 1) .* sqrt(z + 1) .* sqrt(z - 2) .* sqrt(z + 2));
%! sol = eem_solve(section);
%! for side = [1 -1]
%!   [~, Ex, Ey] = eem_field(sol, real(z), 1 + side * imag(z));
%!   assert (abs(complex(Ex, side * Ey) - conj(1i * exact)) ./ abs(exact), zeros(size(z)), 1e-6)
%! end

%!test
%! % Each ring of a layered coax, on both sides of each face.
%! [section, ~, eeff] = ringed_coax([1 2 3 4], [10 1 3]);
%! r = [1 + 1e-9, 1.5, 2 - 1e-9, 2 + 1e-9, 3 - 1e-9, 3 + 1e-9, 4 - 1e-9];
%! er = [10 10 10 1 1 3 3];
%! drop = log(min(r, 2)) / 10 + log(min(max(r, 2), 3) / 2) + log(max(r, 3) / 3) / 3;
%! z = r .* exp(1i * (1:7));
%! agree(eem_solve(section), z, 1 - drop * eeff / log(4), eeff ./ (log(4) * er .* conj(z)));

%!test
%! % Inside metal: its potential, no field, and the part's number.
%! sol = eem_solve(eem_microstrip(1, 1, 0.2, 4, 'gap', 1));
%! [V, Ex, Ey, part] = eem_field(sol, [-1 1 0 0 0], [1.1 1.1 -1 0.5 3], 'volts', [2 -3]);
%! assert ([V(1:3); Ex(1:3); Ey(1:3)], [2 -3 0; 0 0 0; 0 0 0])
%! assert (part, [1 2 3 4 0])
%! [~, sol] = rectcoax(.2, .4, .5, 1);
%! [V, Ex, Ey] = eem_field(sol, [0 0.19 0.6 1e9], [0 0.09 0 0]);
%! assert ([V; Ex; Ey], [1 1 0 0; zeros(2, 4)])

%!test
%! % On a surface the potential is the metal's, corners included.
%! [~, sol] = rectcoax(.2, .4, .5, 1);
%! [V, Ex, Ey] = eem_field(sol, [0 0.2 0.2 0.5 0.5 0.1], [0.1 0.1 0 0 0.25 -0.25]);
%! assert (V, [1 1 1 0 0 0], 1e-7)
%! assert (~any(isnan([Ex, Ey])))

%!test
%! % Just off a sharp bar, the potential is the bar's and the field is normal to it.
%! [~, sol] = rectcoax(.2, .4, .5, 1, 'p', 0.2, 's', 0.05);
%! [V, Ex, Ey] = eem_field(sol, 0.2 + [-0.1999 -0.19 -0.1 0 0.07 0.199], 0.15 + 1e-10);
%! assert (V, ones(1, 6), 1e-7)
%! assert (Ex ./ Ey, zeros(1, 6), 1e-5)

%!test
%! % Gauss's law around a rotated bar gives the reference capacitance.
%! [~, sol] = rectcoax(.2, .3, .5, 1, 'p', .31, 's', .001, 'alpha', .5);
%! corners = 0.31 + 0.001i + exp(0.5i) * (0.155 * [1 -1 -1 1 1] + 0.105i * [1 1 -1 -1 1]);
%! t = ((1:400)' - 0.5) / 400;
%! z = corners(1:4) + diff(corners) .* (t - sin(2 * pi * t) / (2 * pi));
%! normal = -1i * diff(corners) .* (1 - cos(2 * pi * t)) / 400;
%! [~, Ex, Ey] = eem_field(sol, real(z), imag(z));
%! assert (sum(sum(Ex .* real(normal) + Ey .* imag(normal))), 376.730313668 / 27.90656563, -1e-7)

%!test
%! % Across a substrate's face V, tangential E and normal D are continuous, near and far.
%! sol = eem_solve(eem_microstrip(3, 1.6, 0.035, 4.4));
%! [V, Ex, Ey] = eem_field(sol, [1.501 1.6 2 5 20], 1.6 + [1e-11; -1e-11]);
%! assert (V(1, :), V(2, :), 1e-8)
%! assert ([Ex(1, :) - Ex(2, :); Ey(1, :) - 4.4 * Ey(2, :)] ./ hypot(Ex(1, :), Ey(1, :)), ...
%!         zeros(2, 5), 1e-5)

%!test
%! % E is minus the gradient of V, in air, mask and substrate; voltages superpose.
%! sol = eem_solve(eem_microstrip(1, 1, 0.2, 4, 'gap', 1, 'mask', [0.2 3]));
%! [x, y, d] = deal([0.2 1 1.6 3], [0.5 1.3 1.1 2], 1e-5);
%! [V, Ex, Ey] = eem_field(sol, x + d * [0; 1; -1; 0; 0], y + d * [0; 0; 0; 1; -1], 'volts', ...
%!                         [2 -1]);
%! assert ([Ex(1, :); Ey(1, :)], [V(3, :) - V(2, :); V(5, :) - V(4, :)] / (2 * d), 1e-6)
%! assert (V(1, :), 2 * eem_field(sol, x, y) - eem_field(sol, -x, y), 1e-7)

%!test
%! % Between planes the field dies away, also past any cut that the solver makes.
%! [V, Ex, Ey] = eem_field(eem_solve(eem_stripline(1, 1, 0.1, 2)), [8 30 1e3 -1e6], 0.4);
%! assert ([V, Ex, Ey], zeros(1, 12), 1e-7)

%!test
%! % The field scales with the unit of length, and a classic solution works too.
%! [~, large] = rectcoax(.2, .4, .5, 1);
%! [~, small] = rectcoax(2e-7, 4e-7, 5e-7, 1e-6, 'method', 'classic', 'electrodes', 200);
%! [V, Ex] = eem_field(large, 0.3, 0.1);
%! [v, ex] = eem_field(small, 3e-7, 1e-7);
%! assert ([v, ex], [V, 1e6 * Ex], -1e-6)

%!shared sol
%! sol = eem_solve(eem_coax(1, 8));
%!assert (eem_field(sol, int8([1 2 3]), single([0; 1])), ...
%!        log(4 ./ hypot([1 2 3], [0; 1])) / log(8), 1e-7)
%!assert (size(eem_field(sol, ones(2, 1, 3), ones(1, 4))), [2 4 3])
%!assert (size(eem_field(sol, zeros(0, 3), 1)), [0 3])
%!assert (eem_field(sol, 1, 1, 'volts', 0), 0)
%!error <eem_field: x has the size \[1 2\] and y the size \[1 3\]> eem_field(sol, [1 2], [1 2 3])
%!error <eem_field: y\(2\) is NaN> eem_field(sol, 1, [1 NaN])
%!error <one voltage for each of 1 signals> eem_field(sol, 1, 1, 'volts', [1 2])
%!error <sol holds 2 solutions> eem_field([sol, sol], 1, 1)
%!error id=eem:tooLarge eem_field(sol, 1:1e5, (1:1e5)')
%!error id=eem:geometry eem_field(eem_solve(eem_coax(2, 1), 'invalid', 'nan'), 0, 0)

%!test
%! % The kept solution must never answer for another line, tolerance or window.
%! strip = @(y) [eem_ground(eem_layer(-Inf, 0)), eem_signal(eem_strip([0 1], [1 y]))];
%! sols = eem_solve({strip(1), strip(2), eem_coax(1, 9), eem_coax(1, 9, 'offset', 1)});
%! sols(5) = eem_solve(strip(1), 'tol', 1e-2);
%! alone = zeros(2, 5);
%! for k = 1:5
%!   eem_field(eem_solve(eem_slabline(1, 2)), 0, 0);
%!   alone(:, k) = [eem_field(sols(k), 0.5, 3), eem_field(sols(k), 1e4, 1e4)];
%! end
%! assert (numel(unique(alone(1, :))), 5)
%! for k = [1 2 1 5 3 4 3]
%!   assert (eem_field(sols(k), 0.5, 3), alone(1, k))
%!   assert (eem_field(sols(k), 0.5, 3, 'volts', 2), 2 * alone(1, k))
%! end
%! assert (eem_field(sols(1), 0.5, 3), alone(1, 1))
%! assert (eem_field(sols(1), 1e4, 1e4), alone(2, 1))

%!test
%! % Beside a strip's edge the field grows as the inverse root of the distance, down to rounding.
%! sol = eem_solve(eem_stripline(1, 1, 0, 1));
%! d = 2.^-[22 28 34 38];
%! [~, Ex] = eem_field(sol, 0.5 + d, 0.5);
%! [~, ~, Ey] = eem_field(sol, 0.5 - d, 0.5);
%! assert ([Ex; Ey] .* sqrt(d), repmat(Ex(1) * sqrt(d(1)), 2, 4), -1e-4)
