function [q, phi0] = eem_charges(e, varargin)
  %EEM_CHARGES  The charges on equivalent electrodes (the solution of Eq. 10).
  %   [Q, PHI0] = EEM_CHARGES(E, U) holds the inner conductor at U volts (default 1) and the outer
  %   at 0. Q is a column of each electrode's charge in C/m, and sums to zero; PHI0 is the constant
  %   of Eq. 9, the potential far away. The capacitance is sum(Q(E.conductor == 1)) / U.
  %
  %   E comes from EEM_ELECTRODES, or is your own struct with x, y, radius (one for all, or one
  %   each) and conductor (1 inner, 0 outer), for a line of any shape. It may hold up to 40000
  %   electrodes. Their symmetry is found and used.
  %
  %   EEM_CHARGES(E, U, NAME, VALUE) takes 'er' and 'eta0', as in RECTCOAX.
  %
  %   The second row of the paper's Table 1, by Eq. 16:
  %   >> e = eem_electrodes(0.2, 0.4, 0.5, 1, 'electrodes', 168, 'placement', 'paper-quarter');
  %   >> q = eem_charges(e, 1, 'eta0', 120 * pi);
  %   >> fprintf('%.4f\n', 1 / (299792458 * sum(q(e.conductor == 1))))
  %   40.4090
  %
  %
  %   See also EEM_ELECTRODES, EEM_MATRIX, RECTCOAX.

  eem_check.required('eem_charges', nargin, {'e'});
  e = eem_check.electrodes('eem_charges', e, true);
  U = 1;
  if mod(numel(varargin), 2) == 1 || (nargin > 1 && isnumeric(varargin{1}))
    U = eem_check.number('eem_charges', 'U', varargin{1}, 'finite');
    varargin(1) = [];
  end
  epsilon = filling_permittivity('eem_charges', varargin);

  [q, summary, overlap] = eem_core.gateway('charges', 'eem_charges', e);
  if ~isempty(overlap)
    warning('eem:accuracy', ['eem_charges: inner electrode %d overlaps outer electrode %d, so ' ...
                             'the charges mean little; use more and thinner ones'], overlap);
  end
  q = q * (epsilon * U);
  phi0 = summary.phi0 * U;
end

%!test
%! e = struct('x', [0 1], 'y', [0 0], 'radius', 0.01, 'conductor', [1 0]);
%! [q, phi0] = eem_charges(e, 2);
%! assert(q, [1; -1] * 2 * pi * 8.8541878128e-12 / log(100), -1e-9);
%! assert(phi0, 1, 1e-14);
