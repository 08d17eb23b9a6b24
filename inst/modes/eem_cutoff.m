function [fc, modes] = eem_cutoff(sol, varargin)
  %EEM_CUTOFF  Cut-off frequencies of a shielded line's higher-order modes.
  %   FC = EEM_CUTOFF(SOL) is the frequency in hertz at which the first waveguide mode starts to
  %   propagate; below it the line carries only TEM waves. SOL comes from EEM_SOLVE or RECTCOAX,
  %   or is a section, with lengths in metres. A shield, or grounds that close round them, must
  %   enclose the signals.
  %
  %   FC = EEM_CUTOFF(SOL, N) gives the N lowest, TE and TM together, as a rising column. N is at
  %   most 100. A degenerate mode is listed as often as it occurs. Closed cavities that hold no
  %   signal do not count.
  %
  %   [FC, MODES] = EEM_CUTOFF(...) also gives a struct for each mode, with the fields
  %     kind     'TE' or 'TM'
  %     fc       the cut-off frequency, Hz
  %     kc       the cut-off wavenumber, rad/m; in a uniform filling it does not depend on er
  %     err      the estimated relative error of both, on the safe side
  %     er       the largest relative permittivity: fc = c * kc / (2 * pi * sqrt(er))
  %     mixed    true if the dielectrics are mixed
  %     section  the line's section
  %     field    data for EEM_MODE_FIELD and EEM_PLOT
  %
  %   [...] = EEM_CUTOFF(..., 'tol', TOL) sets the relative error allowed; default 1e-6. A result
  %   that misses it comes with the warning eem:accuracy.
  %
  %   With mixed dielectrics a mode is still purely TE or TM at its cut-off, and the frequencies are
  %   as accurate. Metal counts as perfect, and dielectrics as lossless.
  %
  %   Example: the 7 mm air line, whose TE11 mode has two polarisations.
  %     >> [fc, modes] = eem_cutoff(eem_solve(eem_coax(3.04e-3, 7e-3)), 3);
  %     >> for k = 1:3, fprintf('%s %.3f GHz\n', modes(k).kind, fc(k) / 1e9), end
  %     TE 19.404 GHz
  %     TE 19.404 GHz
  %     TE 38.025 GHz
  %
  %
  %   See also EEM_MODE_FIELD, EEM_POWER, EEM_PLOT, EEM_SOLVE.
  eem_check.required('eem_cutoff', nargin, {'sol'});
  section = section_of(sol);
  n = 1;
  if ~isempty(varargin) && ~ischar(varargin{1}) && ~isstring(varargin{1})
    n = eem_check.number('eem_cutoff', 'n', varargin{1}, 'count');
    varargin(1) = [];
  end
  opts = eem_check.options('eem_cutoff', struct('tol', 1e-6), varargin);
  tol = eem_check.number('eem_cutoff', 'tol', opts.tol, 'tolerance');

  r = eem_core.gateway('cutoff', 'eem_cutoff', section, n, tol);
  k = eem_core.constants();
  fc = k.c0 * r.kc / (2 * pi * sqrt(r.er(2)));
  eem_check.accuracy('eem_cutoff', r.err, tol);
  eem_check.units('eem_cutoff', section);
  if nargout > 1
    kinds = {'TE'; 'TM'};
    fields = struct('frame', r.frame, 'patches', r.patches, ...
                    'coefficients', reshape(num2cell(r.coefficients, [1 2]), [], 1), ...
                    'weights', reshape(num2cell(r.weights, [1 2]), [], 1));
    modes = struct('kind', kinds(1 + r.tm), 'fc', num2cell(fc), 'kc', num2cell(r.kc), ...
                   'err', num2cell(r.err), 'er', r.er(2), 'mixed', r.er(1) < r.er(2), ...
                   'section', {section}, 'field', num2cell(fields));
  end
end

function section = section_of(given)
  if iscell(given) || (isstruct(given) && any(isfield(given, {'role', 'kind'})))
    section = eem_check.section('eem_cutoff', given);
  else
    sol = eem_check.solution('eem_cutoff', given);
    section = sol.section;
  end
end

%!test
%! [fc, modes] = eem_cutoff([eem_shield(eem_rect(1, .5)), eem_signal(eem_rect(.4, .2))], 3);
%! assert (fc, [2.555757; 4.251284; 6.198923] * 299792458 / (2 * pi), -2e-6)
%! assert ({modes.kind}, {'TE', 'TE', 'TE'})
%!error <the line is open> eem_cutoff(eem_slabline(1, 2))
