% Tests of the three models of roughness, and of the surface impedance of flat metal.

%!shared mu, copper, rough, gain
%! mu = 376.730313668 / 299792458;
%! copper = 5.8e7;
%! % So large that its surfaces are flat to 1e-5.
%! rough = @(varargin) eem_solve(eem_coax(0.2, 0.6, varargin{:}));
%! gain = @(sol, f, varargin) eem_rlgc(sol, f, 'tol', 1e-6, varargin{:}).R ./ ...
%!                            eem_rlgc(rough(), f, 'tol', 1e-6).R;

%!test % Hammerstad and Jensen's is the default
%! f = logspace(8, 12, 5);
%! assert(gain(rough('roughness', 1e-6), f), ...
%!        1 + 2 / pi * atan(1.4e-12 * pi * f * mu * copper), -1e-5);

%!test % the gradient model, from a separate solution of its equation: rms in um, GHz and the factor
%! for row = [1 1 1.30407; 1 10 2.41608; 0.6 40 2.73393; 2 20 5.15406]'
%!   sol = rough('roughness', row(1) * 1e-6);
%!   assert(gain(sol, row(2) * 1e9, 'foil', 'Gradient'), row(3), -1e-5);
%! end

%!test % in magnetic metal the permeability rises too: a ladder of thin, even layers
%! [rms, sigma, mur, f] = deal(0.3e-6, 1.4e7, 100, 1e9);
%! step = 1e-3;
%! Z = sqrt(2i * pi * f * mu * mur / sigma);
%! for filled = erfc(-(7 - step / 2:-step:-7) / sqrt(2)) / 2
%!   series = 2i * pi * f * mu * (1 + (mur - 1) * filled) * step * rms / 2;
%!   Z = series + 1 / (1 / (Z + series) + sigma * filled * step * rms);
%! end
%! smooth = sqrt(2i * pi * f * mu * mur / sigma);
%! pieces = eem_check.pieces('test', eem_coax(2, 6, 'sigma', sigma, 'mur', mur));
%! depth = eem_metal.rough_depth(pieces(1), rms, 'gradient', 2i * pi * f);
%! assert(smooth + 2i * pi * f * mu * (depth + 2 * rms), Z, -1e-5);

%!test % the current shuns a plating's foot, so what a rough underside adds is that of the copper
%! line = @(mur, rms) eem_solve(eem_microstrip(2e-4, 1e-4, 35e-6, 1, 'roughness', [rms 0], ...
%!                                            'plating', [4e-6 copper mur]));
%! added = @(mur) eem_rlgc(line(mur, 1e-6), 1e10).R - eem_rlgc(line(mur, 0), 1e10).R;
%! assert(added(100), added(1), -1e-3);

%!test % Huray's, with either method
%! f = logspace(8, 12, 5);
%! ratio = 1 ./ sqrt(pi * f * mu * copper) / 0.5e-6;
%! for method = {'converged', 'estimate'}
%!   assert(gain(rough('huray', [0.5e-6 2.2]), f, 'method', method{1}), ...
%!          1 + 1.5 * 2.2 ./ (1 + ratio + ratio.^2 / 2), -1e-5);
%! end

%!test % each is causal: the fall of its inductance follows from its resistance (Kramers and Kronig)
%! step = 0.05;
%! f = exp(-5:step:40);
%! probes = exp([19 24] + step / 2);
%! for model = {{'roughness', 1e-6}, 'hammerstad'; {'roughness', 1e-6}, 'gradient'
%!              {'huray', [0.5e-6 2]}, 'hammerstad'}'
%!   pieces = eem_check.pieces('test', eem_coax(2, 6, model{1}{:}));
%!   depth = @(f) eem_metal.rough_depth(pieces(1), 1e-6, model{2}, 2i * pi * f);
%!   loss = @(f) -f .* imag(depth(f));
%!   fall = arrayfun(@(f0) (loss(f) - loss(f0)) * (f ./ (f.^2 - f0^2))' * step * 2 / pi, probes);
%!   assert(diff(real(depth(probes))), diff(fall), -1e-4);
%!   assert(all(real(depth(probes)) > 0));
%! end

%!test % each side has its own: a wide trace over a plane loses under itself, but for its fringes
%! line = @(rms) eem_solve(eem_microstrip(0.2, 1e-4, 35e-6, 1, 'roughness', rms));
%! R = cellfun(@(rms) eem_rlgc(line(rms), 1e10).R, {0, [1e-6 0], [0 1e-6], 1e-6});
%! assert(R(2) / R(1), 1 + 2 / pi * atan(1.4e-12 * pi * 1e10 * mu * copper), -1e-2);
%! assert(R(3) > R(1));
%! assert(R(2) + R(3), R(1) + R(4), -1e-6);

%!test % flat metal under a plating, and of a given thickness, against large rings
%! f = [1e7 1e9 1e11];
%! opts = eem_line.options('test', struct(), {'wall', 2e-6});
%! section = [eem_signal({eem_circle(0.01), eem_circle(0.01 - 1e-6)}, ...
%!                       'sigma', [1e7 copper], 'mur', [50 1]), eem_shield(eem_circle(0.0101))];
%! depth = eem_metal.surface(eem_check.pieces('test', section), f, opts);
%! flat = 1i * f * mu .* (log(1.01) + [1 / 0.01, 0, 1 / 0.0101] * squeeze(depth(1, :, :)));
%! exact = ring_impedance([0.01 - 1e-6, 0.01, 0.0101, 0.0101 + 2e-6], [copper 1e7 0 copper], ...
%!                        [1 50 1 1], zeros(1, 4), f);
%! assert(real(flat), real(exact), -2e-3); % the skin's depth over the radius

%!test % a flat superconductor's field goes in by its penetration depth, less for normal carriers
%! [london, sigma, f] = deal(90e-9, 5e7, [1e6 1e11]);
%! pieces = eem_check.pieces('test', eem_coax(0.02, 0.0202, 'london', london, 'sigma', sigma));
%! depth = eem_metal.surface(pieces, f, eem_line.options('test', struct(), {}));
%! exact = ring_impedance([0.01 0.0101 Inf], [sigma 0 sigma], [1 1 1], [london 0 london], f);
%! inner = [1 / 0.01, 1 / 0.0101] * squeeze(depth(1, :, :));
%! assert(inner, exact ./ (1i * f * mu) - log(1.01), -1e-4);

%!error <foil is the text 'smooth'> eem_rlgc(rough(), 1e9, 'foil', 'smooth')
%!warning <1 um is 1e-6> eem_rlgc(eem_solve(eem_coax(1e-3, 3e-3, 'huray', [0.5 2])), 1e9);
