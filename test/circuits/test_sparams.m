% Tests of eem_sparams: against closed forms, the matrix exponential and network properties.

%!function S = one_line(Zc, gl, Zref)
%!  rho = (Zc - Zref) / (Zc + Zref);
%!  wave = exp(-gl);
%!  S = [rho * (1 - wave^2), wave * (1 - rho^2)] / (1 - rho^2 * wave^2);
%!  S = [S; fliplr(S)];
%!endfunction

%!shared coax, bus, f
%! warning('off', 'eem:cutoff'); % many of these lines are used far above it
%! coax = eem_solve(eem_coax(1e-3, 5e-3, 'er', 2.1, 'tand', 1e-3));
%! bus = eem_solve(trace_bus([0.3 0.15 0.6] * 1e-3), 'tol', 1e-4);
%! f = [1 1e3 1e6 1e8 3e9 2e10];

%!test % one line, entry by entry, down to thousands of decibels
%! p = eem_rlgc(coax, f);
%! for len = [0.01 1 1000]
%!   S = eem_sparams(coax, f, len, 'Zref', 75);
%!   for k = 1:numel(f)
%!     assert(S(:, :, k), one_line(p.Zc(k), p.gamma(k) * len, 75), -1e-8);
%!   end
%! end
%! assert(20 * log10(abs(S(2, 1, end))) < -3000);

%!test % past the range of doubles, the line is its own termination
%! Zc = eem_rlgc(coax, 1e10).Zc;
%! assert(eem_sparams(coax, 1e10, 1e6), eye(2) * (Zc - 50) / (Zc + 50), 1e-12);

%!test % at DC it is a resistor, and with no length a wire
%! R = 10 * 4 / (5.8e7 * pi * 1e-6);
%! assert(eem_sparams(coax, 0, 10), [R 100; 100 R] / (R + 100), 1e-12);
%! assert(eem_sparams(bus, [0 1e6], 0), repmat(kron([0 1; 1 0], eye(3)), [1 1 2]));

%!test % a symmetric pair is its even and its odd line, whether or not their speeds differ
%! for section = {trace_bus([0.3 0.3] * 1e-3), eem_stripline(1e-3, 2e-3, 1e-4, 2, 'gap', 2e-4)}
%!   sol = eem_solve(section{1});
%!   S = eem_sparams(sol, f, 0.2);
%!   p = eem_rlgc(sol, f);
%!   for k = 1:numel(f)
%!     expected = 0;
%!     for v = [1 1; 1 -1] / sqrt(2)
%!       Z = v' * (p.R(:, :, k) + 2i * pi * f(k) * p.L(:, :, k)) * v;
%!       Y = v' * (p.G(:, :, k) + 2i * pi * f(k) * p.C(:, :, k)) * v;
%!       expected = expected + kron(one_line(sqrt(Z / Y), 0.2 * sqrt(Z * Y), 50), v * v');
%!     end
%!     assert(S(:, :, k), expected, 1e-6);
%!   end
%! end

%!test % a quarter-wave coupler, from Cohn's impedances
%! sol = eem_solve(eem_stripline(1e-3, 2e-3, 0, 1, 'gap', 2e-4, 'sigma', Inf));
%! k = tanh(pi / 4) * tanh(0.3 * pi).^[1 -1];
%! Z = 376.730313668 / 4 * ellipke(1 - k.^2) ./ ellipke(k.^2);
%! c = -diff(Z) / sum(Z);
%! S = eem_sparams(sol, 299792458, 0.25, 'Zref', sqrt(prod(Z)));
%! assert(S(:, 1), [0; c; -1i * sqrt(1 - c^2); 0], 1e-7);

%!test % unlike traces, each port with its own reference
%! Zref = [50 75 30 100 50 60];
%! S = eem_sparams(bus, f, 0.05, 'Zref', Zref, 'dispersion', false);
%! p = eem_rlgc(bus, f, 'dispersion', false);
%! for k = 1:numel(f)
%!   s = 2i * pi * f(k);
%!   chain = expm(-0.05 * [zeros(3), p.R(:, :, k) + s * p.L(:, :, k)
%!                         p.G(:, :, k) + s * p.C(:, :, k), zeros(3)]);
%!   V = [eye(3, 6); chain(1:3, :)] ./ sqrt(Zref');
%!   I = [zeros(3), eye(3); -chain(4:6, :)] .* sqrt(Zref');
%!   assert(S(:, :, k), (V - I) / (V + I), 1e-10);
%! end

%!test % reciprocal, passive, and unitary without loss
%! for job = [1e-4 0.3 500; false false true] % the longest shows any gain in the dispersion
%!   S = eem_sparams(bus, [0 f], job(1), 'dispersion', job(2));
%!   U = eem_sparams(bus, [0 f], job(1), 'dispersion', job(2), 'losses', false);
%!   assert(S, permute(S, [2 1 3]));
%!   for k = 1:numel(f) + 1
%!     assert(norm(S(:, :, k)) < 1 + 1e-12);
%!     assert(U(:, :, k)' * U(:, :, k), eye(6), 1e-9);
%!   end
%! end

%!test % many wires, far apart in their own shields, are as many single lines
%! section = [];
%! for k = 1:11
%!   section = [section, eem_signal(eem_circle(1e-3, 'center', [0.1 * k, 2e-3]))];
%! end
%! planes = [eem_ground(eem_layer(-Inf, 0)), eem_ground(eem_layer(4e-3, Inf))];
%! S = eem_sparams(eem_solve([planes, section], 'tol', 1e-6), f, 1, 'method', 'estimate');
%! one = eem_sparams(eem_solve([planes, section(1)]), f, 1, 'method', 'estimate');
%! assert(S([5 16], [5 16], :), one, 1e-4);

%!test % above the shield's first higher cut-off there is one warning, and none below
%! state = warning('on', 'eem:cutoff');
%! restore = onCleanup(@() warning(state));
%! slopes = @(x) [besselj(0, x) - besselj(2, x), bessely(0, x) - bessely(2, x)];
%! kc = fzero(@(k) det([slopes(k * 0.5e-3); slopes(k * 2.5e-3)]), [400 1000]);
%! fc = kc * 299792458 / (2 * pi * sqrt(2.1));
%! assert_no_warning(@() eem_sparams(coax, [0 0.99] * fc, 1));
%! assert_no_warning(@() eem_sparams(eem_solve(eem_slabline(1e-3, 2e-3)), 10 * fc, 1));
%! said = regexp(evalc('eem_sparams(coax, [1.01 2 0.5] * fc, 1);'), 'from (\S+) Hz', 'tokens');
%! assert(numel(said), 1);
%! assert(str2double(said{1}), fc, -2e-3);

%!test % dispersion, against edge elements; it stays when the losses go
%! sol = eem_solve(eem_microstrip(3e-3, 1.6e-3, 35e-6, 4.4, 'tand', 0.02));
%! line = @(Zc, eeff) one_line(Zc, 2i * pi * 1e10 / 299792458 * sqrt(eeff) * 0.01, 50);
%! ideal = {sol, 1e10, 0.01, 'losses', false};
%! assert(eem_sparams(ideal{:}), line(53.02092, 3.612580), 4e-3);
%! assert(eem_sparams(ideal{:}, 'tol', 1e-5), line(53.02092, 3.612580), 4e-5);
%! assert(eem_sparams(ideal{:}, 'dispersion', false), line(50.16016, 3.302729), 1e-5);

%!test % 'foil': the gradient model multiplies flat copper's loss by 2.41608 at 1 um and 10 GHz
%! nepers = @(rms) -log(abs(eem_sparams(eem_solve(eem_coax(2e-3, 4.6e-3, 'roughness', rms)), ...
%!                                      1e10, 1, 'foil', 'gradient')(2, 1)));
%! assert(nepers(1e-6) / nepers(0), 2.41608, -5e-3);

%!test % size matters to a line with loss, and not to an ideal one
%! sol = eem_solve(eem_coax(0.9, 2.95, 'er', 2.25));
%! assert_no_warning(@() eem_sparams(sol, 1e6, 1, 'losses', false));
%! warning('error', 'eem:units', 'local');
%! assert_rejected(@() eem_sparams(sol, 1e6, 1), 'eem:units', '^eem_sparams');

%!assert(size(eem_sparams(bus, [], 1)), [6 6 0])
%!error <one for each of 2 ports> eem_sparams(coax, 1e9, 1, 'Zref', [50 50 50])
%!error <Zref is .* must be a real number> eem_sparams(coax, 1e9, 1, 'Zref', 50 + 1i)
%!error <wavelengths long> eem_sparams(coax, 1e9, 1e300)
%!error <len is missing> eem_sparams(coax, 1e9)
