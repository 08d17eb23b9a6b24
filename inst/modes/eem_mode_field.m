function [psi, Ex, Ey, inside] = eem_mode_field(mode, x, y)
  %EEM_MODE_FIELD  The field of a higher-order mode at any points.
  %   PSI = EEM_MODE_FIELD(MODE, X, Y) is the field along the line: Hz of a TE mode, or Ez of a
  %   TM mode. MODE is one member of the second output of EEM_CUTOFF. X and Y broadcast against
  %   each other, so a row and a column give a map, of up to 2.5e7 points.
  %
  %   [PSI, EX, EY] = EEM_MODE_FIELD(MODE, X, Y) also gives the pattern of the transverse
  %   electric field: [-dPSI/dy, dPSI/dx] / kc for TE, and -[dPSI/dx, dPSI/dy] / kc for TM. Where
  %   the dielectrics are mixed, a TE mode's pattern is also divided by the local permittivity, and
  %   both kinds are scaled to a mean square of 1.
  %
  %   [PSI, EX, EY, INSIDE] = EEM_MODE_FIELD(MODE, X, Y) also says which points lie in the field
  %   region or on its surface. Elsewhere the fields are 0.
  %
  %   PSI and the electric field each have a mean square of 1 over the field region. Their sign is
  %   arbitrary, and degenerate modes come in any orthogonal combination. Their root-mean-square
  %   error is at most about sqrt(MODE.err). On a strip, a TE field is that of either face.
  %
  %   Example: a flat septum leaves a waveguide's TE10 mode, sqrt(2) * sin(pi * x), as it is.
  %     >> box = [eem_shield(eem_rect(1, 0.4)), eem_signal(eem_strip([-0.2 0], [0.2 0]))];
  %     >> [fc, mode] = eem_cutoff(box);
  %     >> fprintf('%.4f\n', abs(eem_mode_field(mode, 0.25, 0.1)))
  %     1.0000
  %
  %
  %   See also EEM_CUTOFF, EEM_PLOT, EEM_FIELD.
  caller = 'eem_mode_field';
  eem_check.required(caller, nargin, {'mode', 'x', 'y'});
  check_mode(caller, mode);
  kind = eem_check.word(caller, 'mode.kind', mode.kind, {'TE', 'TM'});
  kc = eem_check.number(caller, 'mode.kc', mode.kc, 'positive');
  [x, y] = eem_check.points(caller, x, y);
  data = mode.field;
  weights = {};
  if isfield(data, 'weights') % modes saved by release 1.0.0 have none
    weights = {data.weights};
  end
  [psi, dx, dy, inside] = eem_core.gateway('mode_field', caller, data.frame, data.patches, ...
                                           data.coefficients, x, y, weights{:});
  if strcmpi(kind, 'TE')
    Ex = 0 - dy / kc;
    Ey = dx / kc;
  else
    Ex = 0 - dx / kc;
    Ey = 0 - dy / kc;
  end
end

function check_mode(caller, mode)
  if ~(isstruct(mode) && all(isfield(mode, {'kind', 'kc', 'field'})))
    error('eem:argument', ['%s: expected a mode, but got %s; get one from ', ...
                           '[fc, modes] = eem_cutoff(sol, n)'], caller, eem_check.describe(mode));
  end
  if ~isscalar(mode)
    error('eem:argument', '%s: mode holds %d modes, but must be one, such as modes(1)', ...
          caller, numel(mode));
  end
  if ~(isscalar(mode.field) && all(isfield(mode.field, {'frame', 'patches', 'coefficients'})))
    error('eem:argument', '%s: mode.field is damaged; get the mode again from eem_cutoff', caller);
  end
end

%!test
%! [~, mode] = eem_cutoff([eem_shield(eem_rect(1, .4)), eem_signal(eem_strip([-.2 0], [.2 0]))]);
%! [psi, Ex, Ey] = eem_mode_field(mode, [-.5 .1 .7], .1);
%! assert (abs([psi; Ex; Ey]), sqrt(2) * [1, sin(pi / 10), 0; 0 0 0; 0, cos(pi / 10), 0], 1e-4)
%!error <expected a mode> eem_mode_field(1e9, 0, 0)
