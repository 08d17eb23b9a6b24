% Each field and option of eem_solve, eem_field and eem_power, on pairs with no symmetry to hide a
% mistake: two thin wires of unlike size and height, and two coaxial lines side by side.

%!shared eta0, c0, centres, radii, P, wires, twins
%! eta0 = 376.730313668;
%! c0 = 299792458;
%! centres = [1i, 0.7 + 2.5i];
%! radii = [1e-5, 8e-5];
%! P = thin_wire_matrix(centres, radii);
%! wire = @(k) eem_signal(eem_circle(radii(k), 'center', [real(centres(k)), imag(centres(k))]));
%! wires = eem_solve([wire(1), wire(2), eem_ground(eem_layer(-Inf, 0))]);
%! cell_at = @(x, er) [eem_signal(eem_rect(0.5, 0.5, 'center', [x 0])), ...
%!                     eem_dielectric(eem_rect(1, 1, 'center', [x 0]), er)];
%! twins = [cell_at(-0.5, 9), cell_at(0.5, 4), eem_ground(eem_strip([0 -1], [0 1])), ...
%!          eem_shield(eem_rect(2, 1))];

%!assert(wires.Z0, eta0 * P, -1e-8)
%!assert(wires.L, eta0 / c0 * P, -1e-8)
%!assert(wires.C, inv(P) / (eta0 * c0), -1e-8)

%!test % the impedances of a pair, from their definitions
%! opposed = eta0 * P * [1; -1];
%! together = eta0 * P * [1; 1];
%! Zdiff = opposed(1) - opposed(2);
%! Zcomm = mean(together) / 2;
%! assert([wires.Zdiff, wires.Zcomm, wires.Zodd, wires.Zeven], ...
%!        [Zdiff, Zcomm, Zdiff / 2, 2 * Zcomm], -1e-8);

%!test % only a pair has them
%! for sol = eem_solve({eem_coax(1, 2), bus_section(3, 1)}, 'tol', 1e-2)
%!   assert({sol.Zdiff, sol.Zcomm, sol.Zodd, sol.Zeven}, cell(1, 4));
%! end

%!test % the faster mode comes first, with its own voltages
%! sol = eem_solve(twins);
%! assert(sol.eeff, [4; 9], -1e-8);
%! assert(sol.modes, [0 1; 1 0], 1e-8);
%! assert(sol.Z0, diag(exact_impedance('square', 0.5) ./ [3 2]), 1e-6);

%!test % 'tol' is met and recorded, and a looser one takes fewer unknowns
%! section = [eem_shield(eem_rect(2, 2)), eem_signal(eem_rect(1, 1))];
%! loose = assert_solves(section, exact_impedance('square', 0.5), 1e-2);
%! tight = assert_solves(section, exact_impedance('square', 0.5), 1e-11);
%! assert(loose.unknowns < tight.unknowns);
%! assert({loose.tol, tight.tol, tight.eta0, tight.section}, {1e-2, 1e-11, eta0, section});

%!test % each pattern of voltages gives the potential and field of its line charges and their images
%! z = [0.3 + 0.4i; -1 + 2i];
%! patterns = {{}, [1; 0]; {'volts', [2 -5]}, [2; -5]; {'volts', 'odd'}, [1; -1]
%!             {'volts', 'even'}, [1; 1]};
%! for pattern = patterns'
%!   q = P \ pattern{2} / (2 * pi);
%!   [V, Ex, Ey] = eem_field(wires, real(z), imag(z), pattern{1}{:});
%!   assert(V, log(abs(z - conj(centres)) ./ abs(z - centres)) * q, 1e-7);
%!   assert(Ex - 1i * Ey, (1 ./ (z - centres) - 1 ./ (z - conj(centres))) * q, 1e-7);
%! end

%!test % the peak lies on the wire with the most charge for its size
%! patterns = {{}, [1; 0]; {'volts', [0 3]}, [0; 3]; {'mode', 'odd'}, [1; -1]
%!             {'mode', 'even'}, [1; 1]
%!             {'mode', 2}, wires.modes(:, 2) / norm(wires.modes(:, 2), Inf)};
%! for pattern = patterns'
%!   v = pattern{2};
%!   [Emax, k] = max(abs(P \ v) ./ (2 * pi * radii'));
%!   r = eem_power(wires, pattern{1}{:}, 'breakdown', 5e6);
%!   peak = 5e6 / Emax * v;
%!   % The other charges tilt the field round a wire, by its radius over their distance.
%!   assert([r.Emax, r.power], [Emax, peak' * ((eta0 * P) \ peak) / 2], -2e-4);
%!   assert(r.voltage(:), peak, 2e-4 * norm(peak));
%!   assert(abs(r.at * [1; 1i] - centres(k)), radii(k), -1e-6);
%! end

%!test % by default air breaks down, and err covers the error
%! r = eem_power(eem_solve(eem_coax(1e-3, 3e-3)));
%! assert(r.voltage, 3e3 * log(3) / 2, -1e-5);
%! assert(abs(r.Emax * 1e-3 * log(3) / 2 - 1) <= r.err && r.err < 1e-4);

%!test % the modes of an unequal pair over a substrate keep their pattern, so they get no warning
%! wire = @(radius, x, y) eem_signal(eem_circle(radius * 1e-3, 'center', [x y] * 1e-3));
%! sol = eem_solve([wire(0.1, 0, 1.15), wire(0.4, 1, 2), eem_ground(eem_layer(-Inf, 0)), ...
%!                  eem_dielectric(eem_layer(0, 1e-3), 9)]);
%! assert_no_warning(@() eem_power(sol, 'mode', 1));
%! assert_no_warning(@() eem_power(sol, 'mode', 2));

%!test % the warning about accuracy starts exactly at tol
%! assert_no_warning(@() eem_check.accuracy('caller', [1e-8, NaN], 1e-8));
%!warning id=eem:accuracy eem_check.accuracy('caller', 1.01e-8, 1e-8);
