function info = eem_spice(file, sol, len, varargin)
  %EEM_SPICE  Write a length of line as a SPICE subcircuit.
  %   EEM_SPICE(FILE, SOL, LEN) takes a solution from EEM_SOLVE or RECTCOAX and a length; all
  %   lengths are in metres. The pins are the near end of each signal, the far end of each, and
  %   the reference, as in "X1 in out 0 line". The circuit is passive, has only SPICE 3 elements,
  %   and serves DC, AC and transient analyses; it is tested with ngspice.
  %   A write that fails leaves an old file whole.
  %
  %   It follows EEM_SPARAMS to 0.01 from DC to 'fmax', with the DC resistance, skin and proximity
  %   effect, roughness, dielectric loss and dispersion. Where it cannot, a warning says how far
  %   off it is, and up to which frequency it holds. No circuit has a constant er and tand, so
  %   the dielectric is that of 'dielectric', 'wideband' (see EEM_RLGC).
  %
  %   EEM_SPICE(..., NAME, VALUE) takes the options of EEM_RLGC, and
  %     'name'     of the subcircuit: a letter, then letters, digits or _; default 'line'. ngspice
  %                reserves 'gnd' and 'temper'
  %     'fmax'     the highest frequency to model. The circuit grows with it. The default is
  %                20 GHz, or where the line is 20 wavelengths long if that is lower.
  %     'losses'   false leaves every loss out, for a small, fast circuit; default true
  %     'comment'  text, or a cell array of lines
  %
  %   INFO = EEM_SPICE(...) returns INFO.fmax, INFO.cells, the number of cells in the circuit, and
  %   INFO.err, its greatest difference from EEM_SPARAMS in 50 ohm. A line with neither loss nor
  %   dispersion is exact at every frequency, and has INFO.fmax = Inf.
  %
  %   >> file = [tempname() '.cir'];
  %   >> eem_spice(file, eem_solve(eem_coax(1e-3, 2.3e-3)), 0.1, 'name', 'feed');
  %   >> disp(regexp(fileread(file), '.subckt feed [\w ]*', 'match', 'once')); delete(file);
  %   .subckt feed near1 far1 ref
  %
  %
  %   See also EEM_SPARAMS, EEM_RLGC, EEM_TOUCHSTONE.

  caller = 'eem_spice';
  eem_check.required(caller, nargin, {'file', 'sol', 'len'});
  if isstruct(file)
    error('eem:argument', '%s: the file''s name comes first: %s(file, sol, len)', caller, caller);
  end
  sol = eem_check.solution(caller, sol);
  len = eem_check.number(caller, 'len', len, 'positive');
  [opts, given] = causal_options(caller, struct('name', 'line', 'fmax', [], 'comment', ''), ...
                                 varargin);
  name = check_name(caller, opts.name);
  comment = comment_lines(caller, opts.comment, '* > ');
  if given.fmax
    fmax = eem_check.number(caller, 'fmax', opts.fmax, 'positive');
    fmax = eem_check.frequencies(caller, fmax, 1);
  else
    fmax = default_fmax(eem_line.lossless(caller, sol), len);
  end

  f = band_samples(fmax);
  line = eem_line.constants(caller, sol, f, opts);
  [circuit, misfit] = line_circuit(caller, line, f, len);
  if isinf(circuit.fmax)
    scope = 'no loss';
  else
    scope = sprintf('modelled from DC to %.4g Hz, to %.2g in S', fmax, max(misfit));
  end
  head = sprintf(['* Written by eem_spice: %.10g m of line, %s\n', ...
                  '* Pins: near ends, far ends, reference\n'], len, scope);
  write_text(caller, file, [head, comment, spice_netlist(name, circuit)]);
  warn_of_misfit(caller, f, misfit);
  check_size(caller, sol, line, opts);
  if nargout > 0
    info = struct('fmax', circuit.fmax, 'cells', circuit.cells, 'err', max(misfit));
  end
end

function fmax = default_fmax(line, len)
  highest = 20e9; % enough for an edge of 50 ps
  wavelengths = 20; % keeps the circuit to about 100 cells
  fmax = min(highest, wavelengths / (len * sqrt(max(real(eig(line.L * line.C))))));
end

function f = band_samples(fmax)
  % Losses change by the decade, and phase by the hertz.
  decades = 10; % from 20 GHz down to 2 Hz, where any ordinary metal is at DC
  lowest = 1e-3; % Hz; even the earth's return has settled there
  decades = min(decades, max(3, ceil(log10(fmax / lowest))));
  per_decade = 7; % about four for each pole that the fit keeps
  steps = 80; % four a wavelength at the default fmax
  f = fmax * [0, logspace(-decades, -1, per_decade * (decades - 1) + 1), ...
              (steps / 10 + 1:steps) / steps];
end

function warn_of_misfit(caller, f, misfit)
  stated = 0.01; % as in the help
  k = find(~(misfit <= stated), 1);
  if ~isempty(k)
    warning('eem:accuracy', ['%s: the circuit is written, but its S-parameters are off by up ', ...
                             'to %.2g below fmax = %.3g Hz, and within %g only up to %.3g Hz; ', ...
                             'lower ''fmax'', or model a shorter length'], ...
            caller, max(misfit), f(end), stated, f(max(1, k - 1)));
  end
end

function name = check_name(caller, name)
  if isstring(name) && isscalar(name)
    name = char(name);
  end
  letters = ['A':'Z', 'a':'z'];
  if ~(ischar(name) && isrow(name) && any(numel(name) == 1:64) && any(name(1) == letters) && ...
       all(ismember(name, [letters, '0':'9', '_'])))
    error('eem:argument', ['%s: name is %s, but must be a letter and then up to 63 letters, ', ...
                           'digits or underscores'], caller, eem_check.describe(name));
  end
  % ngspice rewrites these wherever they stand (src/frontend/inpcom.c). Of all the words that its
  % netlist reader looks for, only they broke a subcircuit in version 39.
  reserved = {'gnd', 'the ground node'; 'temper', 'the temperature'};
  k = find(strcmpi(name, reserved(:, 1)));
  if ~isempty(k)
    error('eem:argument', '%s: name is ''%s'', which ngspice reserves for %s; choose another', ...
          caller, name, reserved{k, 2});
  end
end

%!test
%! file = [tempname() '.cir'];
%! eem_spice(file, eem_solve(eem_coax(1, exp(1))), 299792458e-9, 'losses', false);
%! values = regexp(fileread(file), 'Z0=(\S+) TD=(\S+)', 'tokens', 'once');
%! delete(file);
%! assert(str2double(values(:)), [376.730313668 / (2 * pi); 1e-9], -1e-7);
%!error <must be a letter> eem_spice(tempname(), eem_solve(eem_coax(1e-3, 2e-3)), 1, 'name', 'a b')
