function t = eem_widths(board, target, varargin)
  %EEM_WIDTHS  The trace width that gives an impedance, on every layer of a board.
  %   EEM_WIDTHS(BOARD, TARGET) prints, in mm and mil, the width of a trace of TARGET ohm on each
  %   copper layer of a board from EEM_STACKUP. The copper layers next to it are ground planes.
  %
  %   T = EEM_WIDTHS(BOARD, TARGET) returns a member for each copper layer instead, from the top:
  %     T(k).layer   its name
  %     T(k).width   at the trace's base, in metres; NaN if the layer cannot meet the target
  %     T(k).Z       the impedance reached, in ohm
  %     T(k).delay   in s/m; for a pair, that of a differential signal
  %     T(k).planes  the names of the planes that the trace sees
  %   Widths are tried from 1/256 to 256 times the distance to the nearest ground, and up to 95 %
  %   of the room between 'vias'.
  %
  %   EEM_WIDTHS(..., NAME, VALUE, ...) takes the options of EEM_TRACE, such as 'etch', and
  %     'gap'     makes a pair, this far apart in metres; TARGET is then its differential impedance
  %     'planes'  the layers that are ground planes; they get NaN, and each other layer sees the
  %               nearest above and below it
  %     'tol'     the relative error allowed in the impedance; default 1e-6
  %
  %   Example: 100 ohm pairs, with a gap of 0.2 mm.
  %     >> board = eem_stackup(which('eem_example.kicad_pcb'));
  %     >> t = eem_widths(board, 100, 'gap', 0.2e-3);
  %     >> fprintf('%s: %.3f mm\n', t(1).layer, 1e3 * t(1).width)
  %     F.Cu: 0.152 mm
  %
  %
  %   See also EEM_STACKUP, EEM_TRACE, EEM_DESIGN.
  caller = 'eem_widths';
  eem_check.required(caller, nargin, {'board', 'target'});
  board = read_board(caller, board);
  target = eem_check.number(caller, 'target', target, 'positive');
  opts = trace_options(caller, board.layers, struct('tol', 1e-6), varargin);
  opts.tol = eem_check.number(caller, 'tol', opts.tol, 'tolerance');
  if isempty(opts.planes) && isempty(opts.slot)
    error('eem:geometry', '%s: with no planes, a trace needs the coplanar grounds of ''slot''', ...
          caller);
  end
  check_trace_units(caller, board.layers, [], opts);

  copper = board.layers(strcmp({board.layers.kind}, 'copper'));
  found = struct('layer', {copper.name}, 'width', NaN, 'Z', NaN, 'delay', NaN, 'planes', {{}});
  notes = repmat({'a plane'}, size(found));
  stacks = cell(size(found));
  for k = reshape(find(~(opts.chosen & ismember(1:numel(found), opts.planes))), 1, [])
    [stacks{k}, returns] = trace_stack(board.layers, k, opts.planes);
    % Most boards are the same from both sides.
    twin = find(cellfun(@(stack) isequaln(stack, stacks{k}), stacks), 1);
    if twin == k
      [found(k).width, found(k).Z, found(k).delay, notes{k}] = ...
          find_width(caller, stacks{k}, target, opts);
    else
      [found(k), notes{k}] = deal(found(twin), notes{twin});
    end
    [found(k).layer, found(k).planes] = deal(copper(k).name, {copper(returns).name});
  end
  if nargout > 0
    t = found;
  else
    print_widths(found, {copper.label}, notes, ~isempty(opts.gap));
  end
end

function print_widths(found, labels, notes, paired)
  headings = {'Z0 (ohm)', 'Zdiff (ohm)'};
  rows = {'layer', 'your name', 'width (mm)', 'mil', headings{1 + paired}, 'delay (ps/mm)', ...
          'planes', ''};
  for k = 1:numel(found)
    values = [mm_and_mil(found(k).width), {sprintf('%.2f', found(k).Z), ...
                                           sprintf('%.3f', 1e9 * found(k).delay)}];
    rows(end + 1, :) = [{found(k).layer, labels{k}}, values, ...
                        {strjoin(found(k).planes, ', '), notes{k}}]; %#ok<AGROW>
  end
  print_table(rows, [0 0 1 1 1 1 0 0]);
end

%!test
%! % Cohn's closed form for a thin strip as wide as it is far from each plane.
%! foil = {'copper', 0, [], []};
%! board = eem_stackup([foil; {'core', 1e-3, 4, 0}; foil; {'prepreg', 1e-3, 4, 0}; foil]);
%! m = tanh(pi / 4)^2;
%! t = eem_widths(board, 376.730313668 / 8 * ellipke(1 - m) / ellipke(m));
%! assert ([t(2).width, t(2).delay], [1e-3, 2 / 299792458], -1e-5)
%!error <target is -50> eem_widths(which('eem_example.kicad_pcb'), -50)
