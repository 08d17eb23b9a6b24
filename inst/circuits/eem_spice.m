function info = eem_spice(file, sol, len, varargin)
  %EEM_SPICE  Write a length of line as a SPICE subcircuit.
  %   EEM_SPICE(FILE, SOL, LEN) takes a solution from EEM_SOLVE or RECTCOAX and a length; all
  %   lengths are in metres. The pins are the near end of each signal, the far end of each, and
  %   the reference, as in "X1 in out 0 line". The circuit is passive, has only SPICE 3 elements,
  %   and serves DC, AC and transient analyses; it is tested with ngspice.
  %   A write that fails leaves an old file whole.
  %
  %   It keeps the DC resistance, the skin effect with its inductance, roughness and dielectric
  %   loss, and follows EEM_SPARAMS to about 0.01 from DC to 'fmax'. No circuit has a constant er
  %   and tand, so the dielectric is that of 'dielectric', 'wideband' (see EEM_RLGC). A line with
  %   no loss is exact at every frequency.
  %
  %   EEM_SPICE(..., NAME, VALUE) takes 'fref', 'band' and 'wall' as EEM_RLGC does, and
  %     'name'     of the subcircuit: a letter, then letters, digits or _; default 'line'
  %     'fmax'     the highest frequency to model. The circuit grows with it. The default is
  %                20 GHz, or where the line is 20 wavelengths long if that is lower.
  %     'losses'   false leaves every loss out, for a small, fast circuit; default true
  %     'comment'  text, or a cell array of lines
  %
  %   INFO = EEM_SPICE(...) returns INFO.fmax and INFO.cells, the number of cells in the circuit.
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
  own = struct('name', 'line', 'fmax', [], 'losses', true, 'comment', '', 'dielectric', 'wideband');
  [opts, given] = eem_line.options(caller, own, varargin);
  name = check_name(caller, opts.name);
  comment = comment_lines(caller, opts.comment, '* > ');
  if ~opts.wideband
    error('eem:argument', ['%s: no circuit has a constant er and tand; leave ''dielectric'' ', ...
                           'out, and give the frequency at which they hold as ''fref'''], caller);
  end
  model = eem_line.lossless(caller, sol);
  if given.fmax
    fmax = eem_check.frequencies(caller, eem_check.number(caller, 'fmax', opts.fmax, ...
                                                          'positive'), 1);
  else
    fmax = min(20e9, 20 / (len * sqrt(max(real(eig(model.L * model.C))))));
  end
  if eem_check.flag(caller, 'losses', opts.losses)
    model = eem_line.model(caller, sol, opts);
  end

  circuit = ladder_circuit(caller, model, len, fmax);
  if isinf(circuit.fmax)
    scope = 'no loss';
  else
    scope = sprintf('losses modelled from DC to %.4g Hz', fmax);
  end
  head = sprintf(['* Written by eem_spice: %.10g m of line, %s\n', ...
                  '* Pins: near ends, far ends, reference\n'], len, scope);
  write_text(caller, file, [head, comment, spice_netlist(name, circuit)]);
  if nargout > 0
    info = struct('fmax', circuit.fmax, 'cells', circuit.cells);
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
%!error <must be a letter> eem_spice(tempname(), eem_solve(eem_coax(1, 2)), 1, 'name', 'a b')
