function A = eem_matrix(e, varargin)
  %EEM_MATRIX  The bordered matrix of the equivalent electrodes method (Eqs. 10-15).
  %   A = EEM_MATRIX(E) takes n electrodes from EEM_ELECTRODES, or a struct of your own with x, y
  %   and radius, and returns a matrix of order n + 1. For i, j <= n,
  %
  %       A(i, j) = -log(r^2) / (4*pi*epsilon),
  %
  %   where r is the distance between the electrodes, or the radius if i == j. The last row and
  %   column hold ones, and their corner 0. A \ [U * E.conductor; 0] is [q; phi0] of EEM_CHARGES.
  %
  %   In SI units the block is near 1e10 and the border 1, so backslash warns that A is nearly
  %   singular. That speaks of the units alone: the solution is good, and 'scaled' avoids it.
  %
  %   EEM_MATRIX(E, NAME, VALUE) takes these options, with defaults in brackets:
  %     'er', 'eta0'   set epsilon = er / (eta0 * c), as in RECTCOAX [1, 376.730313668]
  %     'scaled'       true leaves out 1 / (4*pi*epsilon), so that the unknowns become
  %                    q / (4*pi*epsilon) and phi0, all in volts [false]
  %
  %   Two wires of radius 0.1, one unit apart:
  %   >> e = struct('x', [0; 1], 'y', [0; 0], 'radius', 0.1, 'conductor', [1; 0]);
  %   >> x = eem_matrix(e, 'scaled', true) \ [e.conductor; 0];
  %   >> fprintf('%.4f %.4f %.4f\n', x)
  %   0.1086 -0.1086 0.5000
  %
  %
  %   See also EEM_ELECTRODES, EEM_CHARGES.

  eem_check.required('eem_matrix', nargin, {'e'});
  e = eem_check.electrodes('eem_matrix', e, false);
  [epsilon, opts] = filling_permittivity('eem_matrix', varargin, 'scaled', false);
  if eem_check.flag('eem_matrix', 'scaled', opts.scaled)
    A = eem_core.gateway('matrix', 'eem_matrix', e, 1);
  else
    A = eem_core.gateway('matrix', 'eem_matrix', e, 1 / (4 * pi * epsilon));
  end
end

%!test
%! A = eem_matrix(struct('x', [0 3], 'y', [0 4], 'radius', [0.1 0.2]), 'scaled', true);
%! assert(A, [-log([0.01 25; 25 0.04]), [1; 1]; 1 1 0], 1e-14);
