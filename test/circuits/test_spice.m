% Tests of eem_spice: ngspice runs its circuits, from DC up.

%!function check_spice(sol, len, allowed, varargin)
%!  info = eem_spice('line.cir', sol, len, 'name', 'Line_1', varargin{:});
%!  [S, f] = spice_response('line.cir', 'Line_1', rows(sol.C), min(info.fmax, 1e11));
%!  k = find(strcmp(varargin, 'fmax'));
%!  varargin([k, k + 1]) = [];
%!  warning('off', 'eem:cutoff', 'local');
%!  exact = eem_sparams(sol, f, len, 'dielectric', 'wideband', varargin{:});
%!  assert(S, exact, allowed);
%!  % DC is exact, unless the substrate conducts: lumps of R and G are then only nearly a line.
%!  assert(S(:, :, 1), exact(:, :, 1), 1e-8 + allowed * conducts(sol));
%!  % The two sweeps meet the ripple of the error at other frequencies.
%!  assert(abs(info.err - max(abs(S(:) - exact(:)))) < info.err / 2 + 1e-8);
%!  assert(all(element_values('RLC') > 0));
%!endfunction

%!function yes = conducts(sol)
%!  yes = any(strcmp({sol.section.role}, 'dielectric') & isfinite([sol.section.sigma]));
%!endfunction

%!function values = element_values(kinds)
%!  values = regexp(fileread('line.cir'), ['^[', kinds, '][^\n]* (\S+)$'], 'tokens', 'lineanchors');
%!  values = cellfun(@str2double, values);
%!endfunction

%!function Z = shorted(analysis)
%!  % The impedance into line.cir with its far end grounded, and the frequency beside it.
%!  circuit = sprintf('I1 0 a AC 1\nX1 a b 0 line\nV1 b 0 0\n');
%!  table = run_ngspice('line.cir', circuit, analysis, ' a');
%!  Z = [table(:, 2) + 1i * table(:, 3), table(:, 1)];
%!endfunction

%!shared coax, pair
%! coax = eem_solve(eem_coax(1e-3, 5e-3, 'er', 2.1, 'tand', 5e-4));
%! pair = eem_solve(trace_bus([0.3 0.12] * 1e-3), 'tol', 1e-5);

%!test check_spice(coax, 0.3, 0.001);
%!test check_spice(coax, 1e-3, 1e-4);
%!test check_spice(coax, 500, 0.01);
%!test check_spice(coax, 1, 1e-8, 'losses', false);
%!test check_spice(pair, 0.1, 0.01);
%!test check_spice(pair, 0.1, 1e-8, 'losses', false, 'dispersion', false);
%!test check_spice(pair, 0.1, 0.01, 'method', 'estimate');
%!test
%! bus = eem_solve(trace_bus([3 1 2 5] * 1e-4), 'tol', 1e-4);
%! check_spice(bus, 0.05, 0.01, 'fmax', 5e9, 'dispersion', false);

%!test % modes of one speed
%! check_spice(eem_solve(eem_stripline(1e-3, 2e-3, 1e-4, 2, 'gap', 2e-4)), 0.05, 0.001);

%!test % only the dielectric loses, and only one of the metals
%! check_spice(eem_solve(eem_coax(1e-3, 3e-3, 'er', 3, 'tand', 0.01, 'sigma', Inf)), 0.1, 0.01);
%! section = eem_stripline(1e-3, 2e-3, 1e-4, 1, 'gap', 2e-4, 'sigma', Inf);
%! section(find(strcmp({section.role}, 'signal'), 1)).sigma = 1e6;
%! check_spice(eem_solve(section), 0.1, 0.01);

%!test % the true R and L of a trace over a finite ground, against hp finite elements
%! sol = eem_solve([eem_signal(eem_rect(200e-6, 35e-6, 'center', [0 117.5e-6])), ...
%!                  eem_ground(eem_rect(2e-3, 35e-6, 'center', [0 -17.5e-6]))]);
%! eem_spice('line.cir', sol, 1e-4, 'fmax', 1e10);
%! Z = shorted('ac dec 1 1e5 1e10') ./ [1e-4, 1];
%! assert(real(Z(:, 1))', [2.7215696 2.9796279 4.0445194 11.274261 35.229137 111.46644], -0.01);
%! assert(imag(Z(:, 1))' ./ (2e-9 * pi * Z(:, 2)'), ...
%!        [424.68415 351.38992 315.06408 287.55358 275.53876 271.7155], -0.01);

%!test % unlike, resistive traces on a chip, whose losses no three directions describe
%! bar = @(x0, x1, y0, y1) eem_polygon([x0 y0; x1 y0; x1 y1; x0 y1] * 1e-6);
%! signals = cellfun(@(shape) eem_signal(shape, 'sigma', 3e7), ...
%!                   {bar(-7.5, 7.5, 10, 13), bar(10, 12, 10, 13), bar(20, 60, 5, 6)});
%! ground = eem_ground(bar(-500, 500, -0.42, 0), 'sigma', 2.2e7);
%! check_spice(eem_solve([eem_dielectric(eem_layer(-Inf, Inf), 3.9), signals, ground]), 0.01, 0.01);

%!test % dispersion: alumina microstrip, against edge elements at 5, 10 and 20 GHz
%! sol = eem_solve(eem_microstrip(0.6e-3, 0.635e-3, 5e-6, 9.8, 'sigma', Inf));
%! assert_no_warning(@() eem_spice('line.cir', sol, 0.05));
%! circuit = sprintf('I1 0 a AC 0.04\nR1 a 0 50\nX1 a b 0 line\nR2 b 0 50\n');
%! table = run_ngspice('line.cir', circuit, 'ac oct 1 5e9 20.1e9', ' a b');
%! turn = 2 * pi * table(:, 1) / 299792458 .* sqrt([6.627236; 6.837372; 7.299506]) * 0.05;
%! z = [50.40598; 50.82287; 53.24324] / 50;
%! through = 2 ./ (2 * cos(turn) + 1i * (z + 1 ./ z) .* sin(turn));
%! assert(table(:, [2 4]) + 1i * table(:, [3 5]), ...
%!        [1 + 0.5i * (z - 1 ./ z) .* sin(turn) .* through, through], 0.01);

%!test % dispersion with loss, and passive far above fmax
%! sol = eem_solve(eem_microstrip(3e-3, 1.55e-3, 50e-6, 4.4, 'tand', 0.016));
%! check_spice(sol, 0.1, 0.01, 'fmax', 10e9);
%! S = spice_response('line.cir', 'Line_1', 1, 100e9);
%! assert(max(cellfun(@norm, num2cell(S, [1 2]))) <= 1 + 1e-9);

%!test % where no circuit of this kind follows, the warning tells the true miss
%! sol = eem_solve(eem_microstrip(0.6e-3, 0.635e-3, 5e-6, 9.8, 'tand', 0.05, 'sigma', Inf));
%! warning('error', 'eem:accuracy', 'local');
%! assert_rejected(@() eem_spice('line.cir', sol, 0.02, 'fmax', 60e9), 'eem:accuracy', 'off by');
%! [S, f] = spice_response('line.cir', 'line', 1, 60e9);
%! miss = max(abs(S - eem_sparams(sol, f, 0.02, 'dielectric', 'wideband'))(:));
%! stated = regexp(fileread('line.cir'), 'to (\S+) in S', 'tokens', 'once');
%! assert(str2double(stated), miss, -0.3);

%!test % a slow wave on silicon, which also conducts at DC where the metal touches it
%! silicon = @(r) eem_dielectric(eem_circle(r), 11.9, 'sigma', 10);
%! coax_on = @(varargin) eem_solve([eem_shield(eem_circle(200e-6)), silicon(200e-6), ...
%!                                  varargin{:}, eem_signal(eem_circle(10e-6))]);
%! check_spice(coax_on(eem_dielectric(eem_circle(11e-6), 3.9)), 2e-3, 0.01, 'fmax', 10e9);
%! check_spice(coax_on(), 2e-3, 0.01, 'fmax', 10e9);

%!test % an edge arrives after the line's delay, even if the time step asked for is coarse
%! eem_spice('line.cir', coax, 0.3, 'comment', sprintf('x\\\\\n.end\nR1 near1 ref 1'));
%! circuit = sprintf(['V1 s 0 PULSE(0 2 0 200p 200p 1 2)\nR1 s a %g\nX1 a b 0 line\n', ...
%!                    'R2 b 0 %g\n'], coax.Z0, coax.Z0);
%! wave = run_ngspice('line.cir', circuit, 'tran 100p 4n', ' b');
%! k = find(wave(:, 2) > 0.5, 1) + [-1 0];
%! assert(interp1(wave(k, 2), wave(k, 1), 0.5), 100e-12 + 0.3 * sqrt(2.1) / 299792458, 5e-12);
%! assert([min(wave(:, 2)), max(wave(:, 2)), wave(end, 2)], [0 1 1], 0.005);

%!error <must be a letter> eem_spice('x.cir', coax, 1, 'name', sprintf('line\n'))
%!assert(eem_spice('x.cir', coax, 10, 'losses', false, 'fmax', 1e20).fmax, Inf)
%!test assert_no_warning(@() eem_spice('x.cir', coax, 1, 'fmax', 1));
%!error <must be a letter> eem_spice('x.cir', coax, 1, 'name', '')
%!error <reserves for the ground> eem_spice('x.cir', coax, 1, 'name', 'GND')
%!error <reserves for the temperature> eem_spice('x.cir', coax, 1, 'name', 'temper')
%!error <lower 'fmax'> eem_spice('x.cir', coax, 1000, 'fmax', 1e10)
%!error <no circuit has a constant> eem_spice('x.cir', coax, 1, 'dielectric', 'constant')
%!error <len is 0> eem_spice('x.cir', coax, 0)
%!error <name comes first> eem_spice(coax, 'e.cir', 1)
%!warning id=eem:units eem_spice('x.cir', eem_solve(eem_coax(0.9, 2.95)), 100, 'fmax', 1e6);
