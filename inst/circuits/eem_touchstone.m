function eem_touchstone(file, f, S, varargin)
  %EEM_TOUCHSTONE  Write S-parameters to a Touchstone file.
  %   EEM_TOUCHSTONE(FILE, F, S) writes S, ports-by-ports-by-numel(F), at the rising frequencies F
  %   in hertz. Readers take the number of ports from the name, so end it in .s2p for one line,
  %   .s4p for a pair, and so on. The file is of version 1, or of version 2.0 if the name ends in
  %   .ts or the ports have different references. scikit-rf reads those references from its
  %   version 0.31 on; older versions misread them. A write that fails leaves an old file whole.
  %
  %   EEM_TOUCHSTONE(..., NAME, VALUE) takes these options:
  %     'Zref'     the reference resistance that S was computed for, one for all ports or one for
  %                each; default 50 ohm. S is written as it is, not converted.
  %     'format'   'RI' (default), 'MA' or 'DB'; angles are in degrees
  %     'unit'     of the frequencies in the file: 'Hz' (default), 'kHz', 'MHz' or 'GHz'
  %     'comment'  text, or a cell array of lines; what is not printable ASCII becomes '?'
  %
  %   >> file = [tempname() '.s2p'];
  %   >> eem_touchstone(file, 1e9, [0 -1i; -1i 0], 'format', 'MA', 'unit', 'GHz');
  %   >> disp(fileread(file)); delete(file);
  %   ! Written by eem_touchstone
  %   # GHz S MA R 50
  %   1 0 0 1 -90 1 -90 0 0
  %
  %
  %   See also EEM_SPARAMS, EEM_SPICE.

  caller = 'eem_touchstone';
  eem_check.required(caller, nargin, {'file', 'f', 'S'});
  opts = eem_check.options(caller, struct('Zref', 50, 'format', 'RI', 'unit', 'Hz', 'comment', ...
                                          ''), ...
                           varargin);
  units = {'Hz', 'kHz', 'MHz', 'GHz'};
  unit = eem_check.word(caller, 'unit', opts.unit, units);
  style = eem_check.word(caller, 'format', opts.format, {'RI', 'MA', 'DB'});
  if isnumeric(f) && (~isreal(f) || ndims(f) > 2) && isnumeric(S) && isreal(S) && isvector(S)
    error('eem:argument', '%s: f and S look swapped; the call is %s(file, f, S)', caller, caller);
  end
  f = eem_check.array(caller, 'f', f, 'nonnegative') / 1000^(find(strcmp(unit, units)) - 1);
  S = check_network(caller, f, S);
  ports = size(S, 1);
  Zref = check_references(caller, opts.Zref, ports);
  extension = check_extension(caller, file, ports);
  keywords = strcmp(extension, '.ts') || ~isscalar(Zref);

  % Readers give a meaning to comments that start with certain words, such as "gamma".
  head = [sprintf('! Written by eem_touchstone\n'), comment_lines(caller, opts.comment, '! > ')];
  options = sprintf('# %s S %s R %.17g\n', unit, style, Zref(1));
  data = data_lines(f, S, style);
  if keywords
    text = [head, sprintf('[Version] 2.0\n'), options, version_2(Zref, ports, numel(f)), data, ...
            sprintf('[End]\n')];
  else
    text = [head, options, data];
  end
  write_text(caller, file, text);
  if ~keywords && ~strcmp(extension, sprintf('.s%dp', ports))
    warning('eem:extension', ['%s: the file is written, but readers will not know its number ', ...
                              'of ports unless its name ends in .s%dp'], caller, ports);
  end
end

function S = check_network(caller, f, S)
  if isempty(f) || ~isvector(f)
    error('eem:argument', '%s: f is %s, but must be a vector of frequencies', ...
          caller, eem_check.describe(f));
  end
  k = find(diff(f) <= 0, 1);
  if ~isempty(k)
    error('eem:argument', '%s: f(%d) is not above f(%d), but the frequencies must rise', ...
          caller, k + 1, k);
  end
  if isnumeric(S) && isvector(S) && numel(S) == numel(f)
    S = reshape(full(S), 1, 1, []);
  end
  if ~isnumeric(S) || isempty(S) || ndims(S) > 3 || size(S, 1) ~= size(S, 2) || ...
     size(S, 3) ~= numel(f)
    error('eem:argument', '%s: S is %s, but must be ports-by-ports-by-%d, a page a frequency', ...
          caller, eem_check.describe(S), numel(f));
  end
  S = finite_scattering(caller, S);
end

function extension = check_extension(caller, file, ports)
  extension = '';
  if (ischar(file) && isrow(file)) || (isstring(file) && isscalar(file))
    file = char(file);
    extension = file(find(file == '.', 1, 'last'):end);
    extension = lower(extension(double(extension) < 127));
  end
  named = regexp(extension, '^\.s(\d+)p$', 'tokens', 'once');
  if ~isempty(named) && str2double(named{1}) ~= ports
    error('eem:argument', '%s: S has %d ports, so the name must end in .s%dp, not %s', ...
          caller, ports, ports, extension);
  end
end

function text = version_2(Zref, ports, count)
  text = sprintf('[Number of Ports] %d\n', ports);
  if ports == 2
    text = [text, sprintf('[Two-Port Data Order] 21_12\n')];
  end
  text = [text, sprintf('[Number of Frequencies] %d\n[Reference]%s\n[Network Data]\n', ...
                        count, sprintf(' %.17g', Zref .* ones(ports, 1)))];
end

function text = data_lines(f, S, style)
  % Two ports go by columns on one line. More go by rows, each on a new line, four pairs a line.
  ports = size(S, 1);
  pair = ' %.17g %.17g';
  if ports <= 2
    layout = [repmat(pair, 1, ports^2), '\n'];
  else
    S = permute(S, [2 1 3]);
    wraps = ceil(ports / 4) - 1;
    row = [repmat([repmat(pair, 1, 4), '\n'], 1, wraps), repmat(pair, 1, ports - 4 * wraps), '\n'];
    layout = repmat(row, 1, ports);
  end
  S = reshape(S, 1, []);
  switch style
    case 'RI'
      pairs = [real(S); imag(S)];
    case 'MA'
      pairs = [abs(S); angle(S) * (180 / pi)];
    case 'DB'
      pairs = [20 * log10(max(abs(S), realmin)); angle(S) * (180 / pi)];
  end
  text = sprintf(['%.17g', layout], [reshape(f, 1, []); reshape(pairs, [], numel(f))]);
end

%!test
%! file = [tempname() '.s2p'];
%! eem_touchstone(file, 5, [11 12; 21 22], 'Zref', 75);
%! text = fileread(file);
%! delete(file);
%! assert(~isempty(strfind(text, sprintf('# Hz S RI R 75\n5 11 0 21 0 12 0 22 0\n'))));
%!error <must end in .s2p> eem_touchstone('line.s4p', 1, eye(2))
