% Tests of eem_rlgc's quick estimate: against Bessel functions, Wheeler's rule and filaments.

%!shared mu, copper, Rs, coax, estimate
%! mu = 376.730313668 / 299792458;
%! copper = 5.8e7;
%! Rs = @(f, sigma) sqrt(pi * f * mu ./ sigma);
%! estimate = @(varargin) eem_rlgc(varargin{:}, 'method', 'estimate');
%! coax = @(di, outer, sigma) eem_solve([eem_signal(eem_circle(di / 2), 'sigma', sigma(1)), ...
%!                                       eem_shield(eem_circle(outer / 2), 'sigma', sigma(2))]);

%!test % each conductor has its own conductivity
%! p = estimate(coax(0.1, 0.35, [copper 1e6]), 1e12);
%! assert(p.R, (Rs(1e12, copper) / 0.1 + Rs(1e12, 1e6) / 0.35) / pi, -1e-5);

%!test % sharp corners, by Wheeler's rule with dZ/dn from a separate graded-panel solver
%! [~, sol] = rectcoax(.2, .4, .5, 1);
%! p = estimate(sol, 1e11);
%! assert(p.R, Rs(1e11, copper) / 376.730313668 * 574.212, -1e-5);
%! assert(2 * pi * 1e11 * (p.L - sol.L), p.R, -1e-5);

%!test % proximity: two wires, whose ground is finite and so has DC resistance
%! sol = eem_solve([eem_signal(eem_circle(.05)), eem_ground(eem_circle(.05, 'center', [.12 0]))]);
%! p = estimate(sol, [0 1e12]);
%! assert(p.R(1), 2 / (copper * pi * 0.05^2), -1e-9);
%! assert(p.R(2), 2 * Rs(1e12, copper) / (pi * 0.1) * 1.2 / sqrt(1.2^2 - 1), -1e-5);

%!test % at DC their current spreads evenly, however close they are
%! for D = [1.05 1.5 5]
%!   sol = eem_solve([eem_signal(eem_circle(0.5)), eem_ground(eem_circle(0.5, 'center', [D 0]))]);
%!   assert(estimate(sol, 0).L, mu / pi * (log(2 * D) + 1 / 4), -1e-5);
%! end

%!test % and so it does in a wire off the centre of a perfect shield
%! sol = eem_solve([eem_signal(eem_circle(1, 'center', [1.8 0])), ...
%!                  eem_shield(eem_circle(3), 'sigma', Inf)]);
%! assert(estimate(sol, 0).L, mu / (2 * pi) * (log((9 - 1.8^2) / 3) + 1 / 4), -1e-5);

%!test % round coax at every frequency, for close and distant shields and unlike metals
%! f = logspace(-1, 11, 200);
%! for outer = [1.02 1.5 2.3 10 100] * 1e-3
%!   for sigma = [copper copper; copper 1e6; 1e6 copper]'
%!     p = estimate(coax(1e-3, outer, sigma), f);
%!     assert(p.R, real(coax_impedance(1e-3, outer, sigma, f, Inf)), -0.02);
%!   end
%! end

%!test % with a perfect shield the model is the Bessel solution
%! f = logspace(0, 11, 60);
%! p = estimate(coax(1e-3, 3e-3, [copper Inf]), [0 f]);
%! assert([p.R(1), p.L(1)], [4 / (copper * pi * 1e-6), mu / (2 * pi) * (log(3) + 1 / 4)], -1e-6);
%! k = sqrt(2i * pi * f * mu * copper) / 2e3;
%! assert(p.R(2:end), real(p.R(1) * k / 2 .* besseli(0, k, 1) ./ besseli(1, k, 1)), -1e-6);

%!test % a shield of known thickness
%! f = logspace(1, 10, 100);
%! p = estimate(coax(1e-3, 3e-3, [copper copper]), f, 'wall', 0.1e-3);
%! exact = coax_impedance(1e-3, 3e-3, [copper copper], f, 0.1e-3);
%! assert(p.R, real(exact), -0.025);
%! assert(p.L, imag(exact) ./ (2 * pi * f), -0.005);

%!test % the limits that doc/losses.md states for bars and traces: w, t, h, then R and L
%! f = logspace(3, 8.5, 23);
%! for row = [100 100 100 4 1; 100 100 5 15 9; 200 35 100 3 2; 3000 35 1600 8 1; 1000 18 50 11 5]'
%!   [w, t, h] = deal(row(1) * 1e-6, row(2) * 1e-6, row(3) * 1e-6);
%!   sol = eem_solve([eem_signal(eem_rect(w, t, 'center', [0, h + t / 2])), ...
%!                    eem_ground(eem_layer(-Inf, 0), 'sigma', Inf)]);
%!   p = estimate(sol, f);
%!   exact = filament_impedance(w, t, h, copper, f);
%!   assert(p.R, real(exact), -row(4) / 100);
%!   assert(p.L, imag(exact) ./ (2 * pi * f), -row(5) / 100);
%! end

%!test % and for two wires of 1 mm: the gap, then R and L
%! f = logspace(2, 9, 50);
%! for row = [1 1 0.2; 0.2 6 2.5; 0.05 13 5]'
%!   sol = eem_solve([eem_signal(eem_circle(0.5e-3)), ...
%!                    eem_ground(eem_circle(0.5e-3, 'center', [1 + row(1), 0] * 1e-3))]);
%!   p = estimate(sol, f);
%!   exact = 2 * wire_impedance(1e-3, row(1) * 0.5e-3, copper, f);
%!   assert(p.R, real(exact), -row(2) / 100);
%!   assert(p.L, imag(exact) ./ (2 * pi * f), -row(3) / 100);
%! end

%!test % roughness follows Hammerstad and Jensen
%! f = logspace(8, 12, 9);
%! smooth = estimate(eem_solve(eem_coax(0.1, 0.3)), f);
%! rough = estimate(eem_solve(eem_coax(0.1, 0.3, 'roughness', 1e-6)), f);
%! assert(rough.R ./ smooth.R, 1 + 2 / pi * atan(1.4e-12 * pi * f * mu * copper), -1e-4);

%!test % causal: L follows from R by the relation of Kramers and Kronig, for coupled lines too
%! sol = eem_solve(trace_bus([0.3 0.15] * 1e-3), 'tol', 1e-5);
%! step = 0.1;
%! f = exp(-10:step:45.9);
%! R = reshape(estimate(sol, f).R, 4, []);
%! for f0 = exp([5 12 15 21] + step / 2)
%!   p = estimate(sol, f0);
%!   inner = (R - p.R(:)) * (f ./ (f.^2 - f0^2))' * step / pi^2;
%!   assert(p.L(:) - sol.L(:), inner, -1e-3);
%! end

%!test % passive, with R rising from the DC values and L falling to that of the field
%! widths = [0.3 0.15 0.6] * 1e-3;
%! sol = eem_solve(trace_bus(widths), 'tol', 1e-4);
%! p = estimate(sol, [0 logspace(3, 12, 40)], 'dielectric', 'wideband');
%! assert(p.R(:, :, 1), diag(1 ./ (copper * widths * 35e-6)), 1e-9);
%! for k = 2:41
%!   assert(min(eig(p.R(:, :, k) - p.R(:, :, k - 1))) > 0);
%!   assert(min(eig(p.L(:, :, k - 1) - p.L(:, :, k))) > 0);
%!   assert(min([eig(p.G(:, :, k)); eig(p.L(:, :, k) - sol.L); p.modal.loss(:, k)]) > 0);
%! end

%!test % pieces, a hole and floating metal: the areas at DC, and the eddy currents under a thin skin
%! ring = @(inner, outer) eem_hollow(eem_circle(outer), eem_circle(inner));
%! sol = eem_solve([eem_signal({ring(0.1, 0.3), ring(0.1, 0.2)}, 'sigma', [copper 1e7]), ...
%!                  eem_floating(ring(0.5, 0.6), 'sigma', 2e7), eem_shield(eem_circle(1))]);
%! p = estimate(sol, [0 1e12]);
%! assert(p.R(1), 1 / (pi * (copper * 0.05 + 1e7 * 0.03)), -1e-9);
%! R = Rs(1e12, [copper copper 2e7 2e7]) ./ (2 * pi * [0.3 1 0.5 0.6]);
%! assert(p.R(2), sum(R), -1e-4);
%! assert(p.err, [NaN NaN]);

%!warning <takes the magnetic metal of signal 1>
%! estimate(eem_solve(eem_coax(0.1, 0.3, 'mur', 9)), 1);
%!warning <to be perfect metal> estimate(eem_solve(eem_coax(0.1, 0.3, 'london', 1e-7)), 1);
%!error <needs 'method', 'converged'> estimate(coax(1, 3, [copper copper]), 1, 'dispersion', true)
