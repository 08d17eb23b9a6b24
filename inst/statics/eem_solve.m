function sol = eem_solve(section, varargin)
  %EEM_SOLVE  Impedance, capacitance and inductance of any cross-section.
  %   SOL = EEM_SOLVE(SECTION) solves a section: parts joined with [ ], or a named line such as
  %   EEM_MICROSTRIP. It needs a signal, and a ground or shield. (If Octave says that field names
  %   mismatch in the [ ], a shape there has no role.) The solver meshes for itself and refines
  %   until it meets the tolerance. Results are quasi-TEM, with perfect conductors, and depend only
  %   on ratios of lengths. For n signals, SOL has the fields
  %     Z0        the characteristic impedance in ohm: n-by-n and symmetric, with V = Z0 * I for
  %               any wave that travels one way
  %     C, L      capacitance (F/m, the Maxwell matrix) and inductance (H/m), n-by-n
  %     eeff      the effective permittivity of each mode, as an ascending column
  %     modes     column k holds the signals' voltages in mode k, scaled to unit length
  %     err       the estimated relative error of Z0, on the safe side
  %     unknowns  the size of the system that was solved
  %     Zdiff     for two signals, V1 - V2 over I1 when I2 = -I1; otherwise []
  %     Zcomm     for two signals, the mean voltage over I1 + I2 when I2 = I1; otherwise []
  %     Zodd, Zeven   Zdiff / 2 and 2 * Zcomm
  %     section, tol, eta0   what was solved, for EEM_FIELD and the like
  %
  %   SOL = EEM_SOLVE({SECTION1, SECTION2, ...}) solves a cell array of sections on all cores and
  %   returns a struct array of the same size.
  %
  %   SOL = EEM_SOLVE(..., NAME, VALUE, ...) takes the options
  %     'tol'      the relative error allowed, from 1e-12 to 0.1; default 1e-8. A looser one is
  %                faster. Where it cannot be met, as may happen below 1e-10, the warning
  %                eem:accuracy is given and err says what was reached.
  %     'invalid'  'error' (default) raises eem:geometry for impossible geometry; 'nan' gives NaN
  %                results for that section, so that a sweep carries on.
  %
  %   A section may have 1000 parts, 256 signals and 4000 sides, and need 150,000 unknowns; past
  %   that the error is eem:tooLarge.
  %
  %   Example: a round coax with its lower half filled with PTFE.
  %     >> section = [eem_shield(eem_circle(2e-3)), eem_signal(eem_circle(1e-3)), ...
  %     ..            eem_dielectric(eem_layer(-Inf, 0), 2.1)];
  %     >> sol = eem_solve(section);
  %     >> fprintf('%.4f ohm, eeff %.4f\n', sol.Z0, sol.eeff)
  %     33.3818 ohm, eeff 1.5500
  %
  %
  %   See also EEM_SIGNAL, EEM_GROUND, EEM_SHIELD, EEM_DIELECTRIC, EEM_FIELD, RECTCOAX.
  if nargin < 1
    eem_check.required('eem_solve', nargin, {'section'});
  end
  opts = struct('tol', 1e-8, 'invalid', 'error');
  if nargin > 1
    opts = eem_check.options('eem_solve', opts, varargin);
    opts.tol = eem_check.number('eem_solve', 'tol', opts.tol, 'tolerance');
    opts.invalid = eem_check.word('eem_solve', 'invalid', opts.invalid, {'error', 'nan'});
  end
  sections = section_list(section);
  r = eem_core.gateway('solve', 'eem_solve', sections, opts.tol, strcmp(opts.invalid, 'nan'));
  space = eem_core.constants();
  sol = eem_core.make_solutions(r, sections, opts.tol, space.eta0);
  eem_check.accuracy('eem_solve', [r.err], opts.tol);
end

function sections = section_list(sections)
  % One part is never a whole line, so a cell array of single parts is one section in braces.
  if ~iscell(sections) || (numel(sections) > 1 && are_single_parts(sections))
    sections = {eem_check.section('eem_solve', sections)};
    return
  end
  for k = 1:numel(sections)
    sections{k} = eem_check.section(sprintf('eem_solve: member %d', k), sections{k});
  end
end

function yes = are_single_parts(members)
  yes = all(cellfun('prodofsize', members(:)) == 1 & cellfun('isclass', members(:), 'struct'));
end

%!test
%! sol = eem_solve([eem_shield(eem_circle(2)), eem_signal(eem_circle(1))]);
%! assert (sol.Z0, 376.730313668 / (2 * pi) * log(2), -1e-8)
%!test
%! sol = eem_solve({eem_coax(1, 2), eem_coax(1, 2, 'offset', 0.5)}, 'invalid', 'nan');
%! assert (isnan([sol.Z0]), [false true])
%!error id=eem:geometry eem_solve(eem_signal(eem_circle(1)))

%!demo
%! % A microstrip pair under solder mask: the odd mode fills the gap, the even mode the substrate.
%! sol = eem_solve(eem_microstrip(0.25e-3, 0.2e-3, 35e-6, 4.4, 'gap', 0.2e-3, 'mask', [20e-6 3.5]));
%! clf();
%! eem_plot(axes('Position', [0.12 0.64 0.78 0.28]), sol, 'field', 'volts', 'odd');
%! eem_plot(axes('Position', [0.12 0.14 0.78 0.28]), sol, 'field', 'volts', 'even');
