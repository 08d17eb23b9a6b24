% Tests of eem_rlgc's waves, dielectrics, shapes and refusals. test_eddy.m has those of the metal.

%!shared copper, series, coax
%! copper = 5.8e7;
%! series = @(p, f) p.R + 2i * pi * f .* p.L;
%! coax = @(di, outer, sigma) eem_solve([eem_signal(eem_circle(di / 2), 'sigma', sigma(1)), ...
%!                                       eem_shield(eem_circle(outer / 2), 'sigma', sigma(2))]);

%!test % the waves solve the telegrapher's equations
%! for widths = {0.3e-3, [0.3 0.15] * 1e-3, [0.3 0.15 0.6] * 1e-3}
%!   sol = eem_solve(trace_bus(widths{1}), 'tol', 1e-4);
%!   for f = [1 1e6 1e10]
%!     p = eem_rlgc(sol, f);
%!     Y = p.G + 2i * pi * f * p.C;
%!     assert(p.Zc * Y * p.Zc, series(p, f), 1e-10 * norm(series(p, f)));
%!     assert(p.gamma, p.Zc * Y, 1e-10 * norm(p.gamma));
%!     assert(sort(eig(p.gamma)), sort(p.modal.gamma), -1e-9);
%!     assert(p.loss, 20 * log10(exp(1)) * real(p.gamma), -1e-12);
%!     assert(issorted(imag(p.modal.gamma)));
%!   end
%! end

%!test % each dielectric loses by its share of the energy: two rings are capacitors in series
%! sol = eem_solve([eem_coax(1e-3, 4e-3), eem_dielectric(eem_circle(2e-3), 2, 'tand', 1e-4), ...
%!                  eem_dielectric(eem_circle(1e-3), 6, 'tand', 2e-3)]);
%! p = eem_rlgc(sol, 1e9, 'dispersion', false);
%! assert(p.G / (2e9 * pi * p.C), (1e-4 / 2 + 2e-3 / 6) / (1 / 2 + 1 / 6), -1e-5);

%!test % the wideband dielectric has er and tand at fref, and the slope that causality asks for
%! sol = eem_solve(eem_coax(1e-3, 4e-3, 'er', 4, 'tand', 0.02));
%! f = [0 1e7 1e8];
%! p = eem_rlgc(sol, f, 'dielectric', 'Djordjevic-Sarkar', 'fref', 1e8);
%! assert([p.C(3), p.G(3)], sol.C * [1, 2e8 * pi * 0.02], -1e-6);
%! assert(p.C(2) - p.C(3), sol.C * 0.02 * 2 / pi * log(10), -1e-3);
%! assert(p.G(1), 0);

%!test % classic solutions, and another eta0
%! [~, sol] = rectcoax(2e-3, 4e-3, 5e-3, 10e-3, 'er', 2, 'tand', 1e-3, 'eta0', 120 * pi);
%! p = eem_rlgc(sol, 1e9);
%! assert([p.C, p.G], sol.C * [1, 2e9 * pi * 1e-3], -1e-6);
%! [~, classic] = rectcoax(2e-3, 4e-3, 5e-3, 10e-3, 'method', 'classic', 'electrodes', 400);
%! assert(eem_rlgc(classic, 1e9).R, p.R, -1e-5);

%!test % no loss, modes of one speed, and DC
%! sol = eem_solve(eem_stripline(1e-3, 2e-3, 0, 2.25, 'gap', 1e-3, 'sigma', Inf));
%! p = eem_rlgc(sol, [0 1e9]);
%! assert(p.Zc, repmat(sol.Z0, [1 1 2]), -1e-8);
%! assert(p.modal.gamma, [0 1; 0 1] * 3e9i * pi / 299792458, 1e-7);
%! assert([p.R(:); p.G(:); p.loss(:)], zeros(24, 1));

%!test % results are shaped as f
%! sol = coax(1e-3, 3e-3, [copper copper]);
%! p = eem_rlgc(sol, uint32([0 1e3 1e6; 1e7 1e8 1e9]));
%! assert([size(p.Zc), size(p.loss), p.Zc(1), p.gamma(1)], [2 3 2 3 Inf 0]);
%! assert(p.R(2, 2), eem_rlgc(sol, [1e9 1e8 1e3 0]).R(2), -1e-14);
%! assert(size(eem_rlgc(sol, []).R), [0 0]);
%! assert(size(eem_rlgc(eem_solve(trace_bus([1 1] * 1e-4), 'tol', 1e-3), []).Zc), [2 2 0]);

%!shared sol
%! sol = eem_solve(eem_coax(1e-3, 3e-3, 'er', 1.01, 'tand', 0.01));
%!error <give it a thickness, or 'sigma', Inf> eem_rlgc(eem_solve(eem_microstrip(1, 1, 0, 2)), 1)
%!error <f\(2\) is -1> eem_rlgc(sol, [1 -1])
%!error <from 1e-20 to 1e20> eem_rlgc(sol, 1e200)
%!error id=eem:tooLarge eem_rlgc(sol, 1:2e7)
%!error <need 'dielectric'> eem_rlgc(sol, 1e9, 'fref', 1e6)
%!error <f1 < fref> eem_rlgc(sol, 1e9, 'dielectric', 'wideband', 'band', [1 1e6])
%!error <no causal material> eem_rlgc(sol, 1e9, 'dielectric', 'wideband')
%!error <wall is 0> eem_rlgc(sol, 1e9, 'wall', 0)
%!error <sigma of part 1> sol.section(1).sigma = 'Cu'; eem_rlgc(sol, 1e9)
%!error <positive definite> sol.L = -1; eem_rlgc(sol, 1e9)
%!error <solve again> sol.section(3).er = 1.02; eem_rlgc(sol, 1e9)
%!warning <1 um is 1e-6> eem_rlgc(eem_solve(eem_coax(1e-3, 3e-3, 'roughness', 1)), 1e9);
