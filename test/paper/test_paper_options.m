% Each option and result field of the paper's functions that the other suites leave out.

%!shared e, c0
%! c0 = 299792458;
%! e = struct('x', [0 3], 'y', [0 4], 'radius', [0.1 0.2], 'conductor', [1 0]);

%!test % Eqs. 11-15 for two wires
%! block = -2 * log([0.1 5; 5 0.2]);
%! bordered = @(A) [A, [1; 1]; 1 1 0];
%! assert(eem_matrix(e, 'scaled', true), bordered(block), -1e-14);
%! assert(eem_matrix(e), bordered(block * 376.730313668 * c0 / (4 * pi)), -1e-14);
%! assert(eem_matrix(e, 'er', 3, 'eta0', 120 * pi), bordered(block * 10 * c0), -1e-14);

%!test % their charges, and the potential far away
%! [q, phi0] = eem_charges(e, 7, 'er', 3, 'eta0', 120 * pi);
%! assert(q, [1; -1] * 7 / (20 * c0 * log(25 / 0.02)), -1e-13);
%! assert(phi0, 7 * log(25) / log(25 / 0.02), -1e-13);

%!test % the two placements along the bar's right side, which comes first
%! right_side = @(placement) eem_electrodes(1, 2, 30, 30, 'counts', [4 8 120 120], ...
%!                                          'placement', placement).y(1:4);
%! assert([right_side('paper'), right_side('paper-quarter')], [-3 -1 1 3; -4 -2 2 4]' / 10, 1e-15);

%!test % the default total, and rectcoax's use of the placement: Table 1's second row
%! assert(numel(eem_electrodes(0.2, 0.4, 0.5, 1).x), 3200);
%! rows = paper_rows();
%! counts = [rows.N1(2), rows.N2(2), rows.N3(2), rows.N4(2)];
%! Z0 = rectcoax(0.2, 0.4, 0.5, 1, 'counts', counts, 'placement', 'paper-quarter', ...
%!               'eta0', 120 * pi);
%! assert(Z0, 40.4090, 5e-5);

%!test % rectcoax: 'tol' is met, and a looser one takes fewer unknowns
%! [Z0, tight] = rectcoax(1, 1, 2, 2, 'tol', 1e-11);
%! [~, loose] = rectcoax(1, 1, 2, 2, 'tol', 1e-2);
%! assert(Z0, exact_impedance('square', 0.5), -1e-11);
%! assert(tight.err <= 1e-11 && loose.unknowns < tight.unknowns);

%!test % 'radius' makes a thin round rod, whose impedance in a square shield is known
%! inner_radius = 4 * sqrt(pi) / gamma(1 / 4)^2; % the conformal radius of a unit square
%! assert(rectcoax(0.01, 0.01, 1, 1, 'radius', 0.005), ...
%!        376.730313668 / (2 * pi) * log(inner_radius / 0.005), -1e-8);

%!test % 'eta0' scales L and C too, and the wave's speed stays
%! [Z0, sol] = rectcoax(1, 1, 2, 2, 'eta0', 100, 'er', 4);
%! assert([Z0, sol.L * c0 / 2, 2 / (sol.C * c0)], ...
%!        exact_impedance('square', 0.5) * 50 / 376.730313668 * [1 1 1], -1e-8);
%! assert(sol.eta0, 100);

%!test % electrodes 0.01 apart are too coarse for a gap of less than twice that
%! with_gap = @(gap) eem_electrodes(0.2, 0.4, 0.5, 1, 'p', 0.3 - gap, 'counts', [20 40 50 100]);
%! assert_no_warning(@() with_gap(0.021));
%! assert(~isempty(strfind(evalc('with_gap(0.019);'), 'too coarse for the gap')));

%!warning id=eem:lossTangent rectcoax(1, 1, 2, 2, 'tand', [0.02 2]);
