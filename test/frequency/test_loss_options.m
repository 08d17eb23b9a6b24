% Each material and option of eem_rlgc, and each field of its result, against closed forms. Both
% methods are exact for these lines.

%!shared mu0, eps0, mm, methods
%! mu0 = 376.730313668 / 299792458;
%! eps0 = 1 / (376.730313668 * 299792458);
%! mm = 1e-3;
%! methods = {{'method', 'estimate'}, {'method', 'converged', 'tol', 1e-4}};

%!function part = wire(role, radius, x, varargin)
%!  part = role(eem_circle(radius, 'center', [x 0]), varargin{:});
%!endfunction

%!test % 'band' and 'fref', inside the band and beyond both of its ends
%! sol = eem_solve(eem_coax(mm, 3 * mm, 'er', 4, 'tand', 0.005, 'sigma', Inf));
%! f = [1e2 1e5 3e6 1e8 1e10];
%! cases = {{}, 1e9, [1e3 1e12]; {'fref', 1e6}, 1e6, [1e3 1e12]; {'band', [1e5 2e9]}, 1e9, [1e5 2e9]
%!          {'band', [1e4 1e7], 'fref', 3e6}, 3e6, [1e4 1e7]};
%! for method = methods
%!   for row = cases'
%!     p = eem_rlgc(sol, f, 'dielectric', 'wideband', row{1}{:}, method{1}{:});
%!     C = 2 * pi * eps0 / log(3) * relaxing_permittivity(4, 0.005, row{2:3}, f);
%!     assert([p.C; p.G], [real(C); -2 * pi * f .* imag(C)], -1e-4);
%!   end
%!   p = eem_rlgc(sol, f, 'dielectric', 'constant', method{1}{:});
%!   assert([p.C; p.G ./ (2 * pi * f)], repmat(8 * pi * eps0 / log(3) * [1; 0.005], 1, 5), -1e-4);
%! end

%!test % each conductor has its own roughness and conductivity
%! f = 1e10;
%! sigma = [5.8e7, 2e7];
%! smooth = sqrt(pi * f * mu0 ./ sigma) ./ (2 * pi * [0.1 0.2]);
%! for method = methods
%!   for rms = [1 0; 0 1; 0.5 2]' * 1e-6
%!     sol = eem_solve([wire(@eem_signal, 0.1, 0, 'sigma', sigma(1), 'roughness', rms(1)), ...
%!                      wire(@eem_shield, 0.2, 0, 'sigma', sigma(2), 'roughness', rms(2))]);
%!     factors = 1 + 2 / pi * atan(1.4 * rms'.^2 * pi * f * mu0 .* sigma);
%!     assert(eem_rlgc(sol, f, method{1}{:}).R, smooth * factors', -2e-4);
%!   end
%! end

%!test % and so has a ground: two wires share their loss equally
%! f = 1e10;
%! each = sqrt(pi * f * mu0 / 5.8e7) / (2 * pi * 0.1) * 2 / sqrt(3);
%! sol = eem_solve([wire(@eem_signal, 0.1, 0), wire(@eem_ground, 0.1, 0.4, 'roughness', 1e-6)]);
%! expected = each * (2 + 2 / pi * atan(1.4e-12 * pi * f * mu0 * 5.8e7));
%! for method = methods
%!   assert(eem_rlgc(sol, f, method{1}{:}, 'dispersion', false).R, expected, -2e-4);
%! end

%!test % at DC finite grounds conduct in parallel, and every signal returns through them
%! radii = [0.5 0.2 0.3 0.4 0.1] * mm;
%! sigma = [5.8e7 1e7 3e7 1e6 4e7];
%! roles = {@eem_signal, @eem_signal, @eem_ground, @eem_ground, @eem_ground};
%! parts = arrayfun(@(k) wire(roles{k}, radii(k), 2 * k * mm, 'sigma', sigma(k)), 1:5);
%! conductance = sigma * pi .* radii.^2;
%! expected = diag(1 ./ conductance(1:2)) + 1 / sum(conductance(3:5));
%! for method = methods
%!   p = eem_rlgc(eem_solve(parts, 'tol', 1e-5), 0, method{1}{:});
%!   assert([p.Rdc, p.R], [expected, expected], -1e-6);
%! end

%!test % 'wall': a thin shield's resistance at DC, and none of its own without the option
%! sol = eem_solve(eem_coax(mm, 3 * mm));
%! inner = 4 / (5.8e7 * pi * mm^2);
%! for method = methods
%!   assert(eem_rlgc(sol, 0, method{1}{:}).Rdc, inner, -1e-6);
%!   % The estimate unrolls the tube, which errs by its thickness over its diameter.
%!   assert(eem_rlgc(sol, 0, 'wall', 1e-6, method{1}{:}).Rdc, ...
%!          inner + 1 / (5.8e7 * pi * 1e-6 * (3 * mm + 1e-6)), -4e-4);
%! end

%!test % every field for one signal, by Bessel functions; the shield is perfect
%! f = [1e3 1e5 1e7 1e9];
%! s = 2i * pi * f;
%! sol = eem_solve([wire(@eem_signal, mm / 2, 0), wire(@eem_shield, 1.5 * mm, 0, 'sigma', Inf), ...
%!                  eem_dielectric(eem_layer(-Inf, Inf), 2, 'tand', 1e-3)]);
%! k = sqrt(s * mu0 * 5.8e7);
%! Z = s * mu0 / (2 * pi) * log(3) + ...
%!     k / (5.8e7 * pi * mm) .* besseli(0, k * mm / 2, 1) ./ besseli(1, k * mm / 2, 1);
%! Y = s * 4 * pi * eps0 / log(3) * (1 - 1e-3i);
%! gamma = sqrt(Z .* Y);
%! decibels = 20 * log10(exp(real(gamma)));
%! for method = methods
%!   p = eem_rlgc(sol, f, method{1}{:});
%!   assert([p.R; p.L; p.G; p.C], [real(Z); imag(Z) ./ imag(s); real(Y); imag(Y) ./ imag(s)], ...
%!          -2e-4);
%!   assert([p.Zc; p.gamma; p.modal.gamma], [sqrt(Z ./ Y); gamma; gamma], -2e-4);
%!   assert([p.loss; p.modal.loss], [decibels; decibels], -2e-4);
%! end

%!test % two lines that a wall parts keep their own waves, and the faster mode comes first
%! [er, tand, f] = deal([9 4], [2e-3 1e-3], 1e8);
%! line = @(k, x) [eem_signal(eem_rect(mm / 2, mm / 2, 'center', [x 0]), 'sigma', Inf), ...
%!                 eem_dielectric(eem_rect(mm, mm, 'center', [x 0]), er(k), 'tand', tand(k))];
%! sol = eem_solve([line(1, -mm), line(2, mm), eem_ground(eem_rect(mm, 2 * mm), 'sigma', Inf), ...
%!                  eem_shield(eem_rect(3 * mm, mm), 'sigma', Inf)], 'tol', 1e-6);
%! index = sqrt(er .* (1 - 1i * tand)).';
%! gamma = 2i * pi * f / 299792458 * index;
%! for method = methods
%!   p = eem_rlgc(sol, f, method{1}{:});
%!   assert(p.modal.gamma, flipud(gamma), -2e-4);
%!   assert([diag(p.loss), flipud(p.modal.loss)], 20 / log(10) * real([gamma, gamma]), -2e-4);
%!   assert(p.Zc, diag(exact_impedance('square', 0.5) ./ index), 2e-4 * 18);
%! end
