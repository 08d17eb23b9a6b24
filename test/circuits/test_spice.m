% Tests of eem_spice: ngspice runs its circuits, from DC up.

%!function check_spice(sol, len, allowed, varargin)
%!  info = eem_spice('line.cir', sol, len, 'name', 'Line_1', varargin{:});
%!  [S, f] = spice_response('line.cir', 'Line_1', rows(sol.C), min(info.fmax, 1e11));
%!  exact = eem_sparams(sol, f, len, 'dielectric', 'wideband', 'losses', isfinite(info.fmax));
%!  assert(S, exact, allowed);
%!  assert(S(:, :, 1), exact(:, :, 1), 1e-8);
%!endfunction

%!shared coax, pair
%! coax = eem_solve(eem_coax(1e-3, 5e-3, 'er', 2.1, 'tand', 5e-4));
%! pair = eem_solve(trace_bus([0.3 0.12] * 1e-3), 'tol', 1e-5);

%!test check_spice(coax, 0.3, 0.001);
%!test check_spice(coax, 1e-3, 1e-4);
%!test check_spice(coax, 500, 0.01);
%!test check_spice(coax, 1, 1e-8, 'losses', false);
%!test check_spice(pair, 0.1, 0.01);
%!test check_spice(pair, 0.1, 1e-8, 'losses', false);
%!test check_spice(eem_solve(trace_bus([3 1 2 5] * 1e-4), 'tol', 1e-4), 0.05, 0.01, 'fmax', 5e9);

%!test % modes of one speed
%! check_spice(eem_solve(eem_stripline(1e-3, 2e-3, 1e-4, 2, 'gap', 2e-4)), 0.05, 0.001);

%!test % only the dielectric loses, and only one of the metals
%! check_spice(eem_solve(eem_coax(1e-3, 3e-3, 'er', 3, 'tand', 0.01, 'sigma', Inf)), 0.1, 0.01);
%! section = eem_stripline(1e-3, 2e-3, 1e-4, 1, 'gap', 2e-4, 'sigma', Inf);
%! section(find(strcmp({section.role}, 'signal'), 1)).sigma = 1e6;
%! check_spice(eem_solve(section), 0.1, 0.01);

%!test % an edge arrives after the line's delay, even if the time step asked for is coarse
%! eem_spice('line.cir', coax, 0.3, 'comment', sprintf('x\\\\\n.end\nR1 near1 ref 1'));
%! circuit = sprintf(['V1 s 0 PULSE(0 2 0 200p 200p 1 2)\nR1 s a %g\nX1 a b 0 line\n', ...
%!                    'R2 b 0 %g\n'], coax.Z0, coax.Z0);
%! wave = run_ngspice('line.cir', circuit, 'tran 100p 4n', ' b');
%! k = find(wave(:, 2) > 0.5, 1) + [-1 0];
%! assert(interp1(wave(k, 2), wave(k, 1), 0.5), 100e-12 + 0.3 * sqrt(2.1) / 299792458, 5e-12);
%! assert([min(wave(:, 2)), max(wave(:, 2)), wave(end, 2)], [0 1 1], 0.005);

%!error <must be a letter> eem_spice('x.cir', coax, 1, 'name', sprintf('line\n'))
%!error <must be a letter> eem_spice('x.cir', coax, 1, 'name', '')
%!error <reserves for the ground> eem_spice('x.cir', coax, 1, 'name', 'GND')
%!error <reserves for the temperature> eem_spice('x.cir', coax, 1, 'name', 'temper')
%!error <lower 'fmax'> eem_spice('x.cir', coax, 1000, 'fmax', 1e10)
%!error <no circuit has a constant> eem_spice('x.cir', coax, 1, 'dielectric', 'constant')
%!error <len is 0> eem_spice('x.cir', coax, 0)
%!error <name comes first> eem_spice(coax, 'e.cir', 1)
