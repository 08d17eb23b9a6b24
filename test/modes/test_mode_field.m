% The fields of higher-order modes.

%!shared modes
%! [~, modes] = eem_cutoff(eem_coax(2, 8), 8, 'tol', 1e-9);

%!test
%! % TM01 of a round coax, from wall to wall. The mean square comes from Lommel's integral.
%! mode = modes(find(strcmp({modes.kind}, 'TM'), 1));
%! k = mode.kc;
%! Z = @(m, r) besselj(m, k * r) * bessely(0, k) - bessely(m, k * r) * besselj(0, k);
%! [r, angle] = ndgrid(linspace(1, 4, 13), 0:0.1:6.3);
%! [psi, Ex, Ey, inside] = eem_mode_field(mode, r .* cos(angle), r .* sin(angle));
%! scale = sign(psi(5) * Z(0, r(5))) / sqrt((16 * Z(1, 4)^2 - Z(1, 1)^2) / 15);
%! assert (all(inside(:)))
%! assert (psi, scale * Z(0, r), 1e-5)
%! assert (Ex + 1i * Ey, scale * Z(1, r) .* exp(1i * angle), 1e-4)

%!test
%! % The modes are orthonormal, degenerate ones too, and so are their electric fields.
%! [r, angle] = ndgrid(1 + 3 * (0.5:200) / 200, 2 * pi * (1:32) / 32);
%! weight = sqrt(r(:) / sum(r(:)));
%! for k = 1:numel(modes)
%!   [psi, Ex, Ey] = eem_mode_field(modes(k), r(:) .* cos(angle(:)), r(:) .* sin(angle(:)));
%!   along(:, k) = weight .* psi;
%!   across(:, k) = [weight .* Ex; weight .* Ey];
%! end
%! te = strcmp({modes.kind}, 'TE');
%! assert (along(:, te)' * along(:, te), eye(sum(te)), 1e-4)
%! assert (across' * across, eye(numel(modes)), 1e-4)

%!test
%! % The electric field meets the metal at right angles, and there is none inside it.
%! angle = 0:0.05:6.3;
%! [~, Ex, Ey] = eem_mode_field(modes(1), cos(angle), sin(angle));
%! assert (Ey .* cos(angle) - Ex .* sin(angle), 0 * angle, 1e-4)
%! assert (max(hypot(Ex, Ey)) > 1)
%! [psi, Ex, Ey, inside] = eem_mode_field(modes(1), [0.99999; 4.00001; 1e300] * cos(angle), ...
%!                                        [0.99999; 4.00001; 1] * sin(angle));
%! assert (~any([psi(:); Ex(:); Ey(:); inside(:)]))

%!test
%! % A TEM cell's first mode has opposite signs on the two faces of the septum.
%! [~, mode] = eem_cutoff([eem_shield(eem_rect(1, 0.6)), eem_signal(eem_rect(0.72, 0))]);
%! psi = eem_mode_field(mode, [0, 0.45], [1e-9; -1e-9]);
%! assert (psi(1, 1), -psi(2, 1), 1e-3)
%! assert (abs(psi(1, 1)) > 0.5 && all(abs(psi(:, 2)) < 1e-3))

%!test
%! % Every point of a map is found, in cusps and round corners, far from the origin.
%! line = [eem_shield(eem_rect(2, 2)), eem_ground(eem_circle(0.5, 'center', [0 -0.5])), ...
%!         eem_signal(eem_rect(0.5, 0.25, 'center', [0.25 0.5]))];
%! [~, mode] = eem_cutoff(moved_section(line, eye(2), [1e3, 0]));
%! [x, y] = meshgrid(linspace(-0.999, 0.999, 300), [-1 + logspace(-6, -2, 30), -0.987:0.01:1]);
%! [psi, Ex, Ey, inside] = eem_mode_field(mode, x + 1e3, y);
%! assert (inside, hypot(x, y + 0.5) > 0.5 & (abs(x - 0.25) > 0.25 | abs(y - 0.5) > 0.125))
%! assert (all(isfinite([psi(:); Ex(:); Ey(:)])))

%!test
%! for format = {'-text', '-v7'}
%!   save(format{1}, 'modes.mat', 'modes');
%!   loaded = load('modes.mat');
%!   assert (eem_mode_field(loaded.modes(3), 1:4, 1), eem_mode_field(modes(3), 1:4, 1), 1e-14)
%! end
%! assert (size(eem_mode_field(modes(1), zeros(0, 3), 1)), [0, 3])
%! assert (size(eem_mode_field(modes(1), int8(1:3), ones(2, 1, 4))), [2, 3, 4])

%!test
%! at = @(mode) @() eem_mode_field(mode, 2, 0);
%! damaged = @(name, value) at(setfield(modes(1), 'field', name, value));
%! assert_rejected(at(modes), 'eem:argument', 'modes\(1\)');
%! assert_rejected(at(setfield(modes(1), 'field', 3)), 'eem:argument', 'damaged');
%! assert_rejected(damaged('patches', ones(9, 2)), 'eem:argument', 'damaged');
%! assert_rejected(damaged('frame', [0 0 NaN]), 'eem:argument', 'not finite');
%! assert_rejected(damaged('coefficients', {}), 'eem:argument', 'real numbers');
%! assert_rejected(@() eem_mode_field(modes(1), 1:2, 1:3), 'eem:argument', 'broadcast');
