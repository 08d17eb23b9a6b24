% The paper's method: its steps, its symmetry and its refusals.

%!function varargout = classic(varargin)
%!  [varargout{1:max(1, nargout)}] = rectcoax(varargin{:}, 'method', 'classic');
%!endfunction

%!function check_against_backslash(e)
%!  quiet = [warning('off', 'Octave:singular-matrix'), ...
%!           warning('off', 'Octave:nearly-singular-matrix')];
%!  x = eem_matrix(e, 'er', 2.5) \ [3 * e.conductor(:); 0];
%!  warning(quiet);
%!  [q, phi0] = eem_charges(e, 3, 'er', 2.5);
%!  assert(q, x(1:end - 1), 1e-9 * max(abs(q)));
%!  assert(phi0, x(end), 1e-10);
%!endfunction

%!test
%! % Each kind of symmetry, odd counts too, against a script that uses none.
%! N = [21 30 51 100];
%! square = [30 30 75 75];
%! cases = {[.2 .3 .5 1 .2 .05 .5], N, 404; [.2 .3 .5 1 .2 0 0], N, 204; ...
%!          [.2 .3 .5 1 0 .05 0], N, 202; [.2 .3 .5 1 0 0 0], N, 102; ...
%!          [.2 .3 .5 1 0 0 pi / 2], N, 102; [.2 .3 .5 1 0 0 .5], N, 202; ...
%!          [.3 .3 1 1 .1 .1 0], square, 210; [.3 .3 1 1 .1 0 pi / 4], square, 211; ...
%!          [.3 .4 1 1 0 0 pi / 4], square, 105; [.2 .3 .5 1 1e-9 1e-9 0], N, 404};
%! for k = 1:size(cases, 1)
%!   v = num2cell(cases{k, 1});
%!   [Z0, sol] = classic(v{1:4}, 'p', v{5}, 's', v{6}, 'alpha', v{7}, 'counts', cases{k, 2});
%!   assert(Z0, plain_classic(v{:}, cases{k, 2}), -1e-12);
%!   assert(sol.unknowns, cases{k, 3});
%! end

%!test
%! check_against_backslash(eem_electrodes(.2, .3, .5, 1, 'p', .2, 'alpha', 1, 'electrodes', 400));
%! check_against_backslash(eem_electrodes(200, 300, 500, 1000, 'counts', [11 15 25 51]));

%!test
%! % Overlapping electrodes make the block indefinite.
%! e = eem_electrodes(.2, .3, .5, 1, 'p', .1, 'electrodes', 200);
%! e.radius = 6 * e.radius;
%! A = eem_matrix(e, 'scaled', true);
%! assert(sum(eig(A) < 0) > 1);
%! check_against_backslash(e);

%!test
%! % Equal places are no symmetry when radii or conductors differ.
%! e = eem_electrodes(.2, .3, .5, 1, 'electrodes', 200);
%! f = e;
%! f.radius(3) = f.radius(3) / 2;
%! check_against_backslash(f);
%! e = struct('x', [-1 0 1], 'y', [0 0 0], 'radius', 0.01, 'conductor', [true false false]);
%! check_against_backslash(e);

%!test
%! % A round coax built by hand: rings of n wires of radius R/n are exact.
%! z = exp(2i * pi * (1:64)' / 64) * [1 3];
%! e = struct('x', real(z(:)), 'y', imag(z(:)), 'radius', abs(z(:)) / 64, ...
%!            'conductor', abs(z(:)) < 2);
%! q = eem_charges(e);
%! assert(sum(q(e.conductor)), 2 * pi * 8.8541878128e-12 / log(3), -1e-9);

%!test
%! e = eem_electrodes(2, 3, 50, 100, 'p', 1, 's', 2, 'alpha', pi / 2, 'counts', [1 2 9 19]);
%! assert([e.x(1:6), e.y(1:6)], [1 3.5; 0 2.5; 0 1.5; 1 .5; 2 1.5; 2 2.5], 1e-14);
%! assert([e.x([7 16]), e.y([7 16])], [50 -20; 45 25], 1e-14);
%! assert(e.radius([1 2 7 16]), [2 / 4; 3 / 8; 50 / 36; 100 / 76], 1e-15);

%!test
%! for total = [400 1002 3200]
%!   e = eem_electrodes(.123, .31, .57, .93, 'electrodes', total);
%!   assert(numel(e.x), total);
%!   assert(max(e.radius) / min(e.radius) < 1 + 40 / total);
%! end

%!test
%! sizes = 10.^(-9:3:6);
%! Z0 = classic(.2 * sizes, .3 * sizes, .55 * sizes, sizes, 'p', .2 * sizes, 'alpha', 1, ...
%!              'electrodes', 500);
%! assert(Z0, repmat(Z0(4), 1, 6), -1e-12);

%!test
%! % A bar of no thickness, lying or standing, is as accurate as the tables' bars.
%! Z0 = classic([0 .6], [.6 0], [.5 1], [1 .5], 'electrodes', 2880);
%! assert(Z0(1), 55.56527197, -2e-3);
%! assert(Z0(2), Z0(1), -1e-12);
%! assert(classic(.1 + .2 - .3, .6, .5, 1, 'electrodes', 2880), Z0(1), -1e-12);

%!test
%! [Z0, sol] = rectcoax(.2, .4, .5, 1, 'er', 4, 'electrodes', 420);
%! actual = abs(Z0 / (41.078984184 / 2) - 1);
%! assert(sol.err >= actual - 1e-10 && sol.err < actual + 2e-8);
%! assert([sol.Z0, sol.eeff, sqrt(sol.L / sol.C)], [Z0, 4, Z0], -1e-14);
%! assert(sol.electrodes, eem_electrodes(.2, .4, .5, 1, 'electrodes', 420));
%! q = eem_charges(sol.electrodes, 1, 'er', 4);
%! assert(sol.C, sol.electrodes.conductor' * q, -1e-13);

%!test assert_no_warning(@() classic(.2, .3, .5, 1, 'p', .3, 's', .1, 'electrodes', 400));
%!warning <rectcoax: member 2 .* too coarse for the gap of 0.001 >
%! classic(.2, .3, .5, 1, 'p', [0 .349], 'electrodes', 400);
%!warning <too coarse for a bar 0.0001 thick> classic(1e-4, .7, .5, 1, 'electrodes', 400);
%!warning id=eem:accuracy eem_electrodes(.2, .3, .5, 1, 'p', .3499);
%!warning <inner electrode 1 overlaps outer electrode 2>
%! eem_charges(struct('x', [0 1], 'y', [0 0], 'radius', 0.6, 'conductor', [1 0]));

%!error <more than the limit of 40000> classic(.2, .3, .5, 1, 'electrodes', 40002);
%!error id=eem:tooLarge classic(.2, .3, .5, 1, 'counts', [1 1 1 1e300]);
%!error <electrodes is 7, but must be at least 8> classic(.2, .3, .5, 1, 'electrodes', 7);
%!error <counts\(2\) is 2.5> classic(.2, .3, .5, 1, 'counts', [2 2.5 4 4]);
%!error <counts\(1\) is 0> classic(.2, .3, .5, 1, 'counts', [0 2 4 4]);
%!error <four numbers> classic(.2, .3, .5, 1, 'counts', [2 4 4]);
%!error <not both> classic(.2, .3, .5, 1, 'counts', [2 2 4 4], 'electrodes', 24);
%!error <counts\(3\) is 5, but must be even>
%! classic(.2, .3, .5, 1, 'counts', [2 2 5 4], 'placement', 'paper-quarter');
%!error <needs a centred> classic(.2, .3, .5, 1, 'p', .1, 'placement', 'paper-quarter');
%!error <eem_electrodes: a is \[0.1 0.2\]> eem_electrodes([.1 .2], .3, .5, 1);
%!error id=eem:geometry eem_electrodes(.6, .3, .5, 1);

%!shared e
%! e = struct('x', [0 1 2], 'y', [0 0 0], 'radius', 0.1, 'conductor', [1 0 0]);
%!error <eem_charges: electrodes 1 and 3 are both at> eem_charges(setfield(e, 'x', [0 1 0]));
%!error id=eem:geometry eem_matrix(setfield(e, 'x', [0 1 0]));
%!error <needs both inner> eem_charges(setfield(e, 'conductor', [1 1 1]));
%!error <e.conductor\(2\) is 2> eem_charges(setfield(e, 'conductor', [1 2 0]));
%!error <e.y has 2 elements> eem_charges(setfield(e, 'y', [0 0]));
%!error <e.x\(2\) is NaN> eem_matrix(setfield(e, 'x', [0 NaN 2]));
%!error <e.radius is 0> eem_matrix(setfield(e, 'radius', 0));
%!error <with the fields> eem_charges(rmfield(e, 'radius'));
%!error <U is NaN> eem_charges(e, NaN);
%!error <no electrodes> eem_matrix(struct('x', [], 'y', [], 'radius', []));
%!error id=eem:singular
%! eem_charges(struct('x', [0 1], 'y', [0 0], 'radius', 1, 'conductor', [1 0]));
%!error id=eem:tooLarge eem_matrix(struct('x', 1:1e5, 'y', 1:1e5, 'radius', 0.1));
