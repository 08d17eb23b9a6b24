function section = eem_trace(board, layer, w, varargin)
  %EEM_TRACE  The section of a trace, or a pair, on a layer of a board.
  %   SECTION = EEM_TRACE(BOARD, LAYER, W) draws a trace W metres wide on a board from EEM_STACKUP,
  %   ready for EEM_SOLVE. LAYER is a copper layer's name, such as 'F.Cu' or 'In1.Cu', your own
  %   name for it, or its number from the top. The copper layers next to it are ground planes.
  %   An array of widths gives a cell array of sections, which EEM_SOLVE takes too.
  %
  %   SECTION = EEM_TRACE(BOARD, {LAYER1, LAYER2}, W) is a broadside pair, one above the other.
  %
  %   SECTION = EEM_TRACE(..., NAME, VALUE, ...) takes these options, with lengths in metres:
  %     'gap'        makes an edge-coupled pair, this far apart at their bases
  %     'slot'       adds ground on the trace's own layer, this far away on each side
  %     'vias'       a fence of vias, as ground walls at x = -VIAS and VIAS. They join the planes,
  %                  and the grounds of 'slot'; a trace with only one ground gets none.
  %     'planes'     the layers that are ground planes, such as {'In1.Cu', 'In4.Cu'}; the nearest
  %                  above and the nearest below count. With 'slot', {} means none.
  %     'etch'       how much narrower a trace is at its top than at its base; default 0
  %     'roughness'  rms roughness of all copper, or [under over]: of the trace's base and the
  %                  planes, then of its top and sides; default 0
  %     'sigma'      conductivity in S/m; default 5.8e7
  %   'masktop', 'plating', 'huray', 'mur' and 'london' are as in EEM_MICROSTRIP.
  %
  %   Every layer has its real thickness. The solder mask follows the outline of an outer trace.
  %   Beside an inner trace, and in place of inner copper that is no plane, lies the neighbouring
  %   prepreg; with two or none, the neighbour with fewer copper layers beyond it. The trace's top
  %   faces that way, and its base, W wide, the other. Outer copper that is not used is left out.
  %
  %   The section is turned so that the (first) trace stands on its base: one on B.Cu is drawn
  %   upside down. The traces are centred on x = 0, and the lower plane ends at y = 0.
  %
  %   Example: a differential pair on the top layer.
  %     >> board = eem_stackup(which('eem_example.kicad_pcb'));
  %     >> sol = eem_solve(eem_trace(board, 'F.Cu', 0.15e-3, 'gap', 0.2e-3));
  %     >> fprintf('%.1f ohm\n', sol.Zdiff)
  %     100.6 ohm
  %
  %
  %   See also EEM_STACKUP, EEM_WIDTHS, EEM_SOLVE, EEM_PLOT.
  caller = 'eem_trace';
  eem_check.required(caller, nargin, {'board', 'layer', 'w'});
  board = read_board(caller, board);
  traces = copper_numbers(caller, 'layer', layer, board.layers);
  w = eem_check.array(caller, 'w', w, 'positive');
  opts = trace_options(caller, board.layers, struct(), varargin);
  check_traces(caller, traces, opts);
  [stack, returns] = trace_stack(board.layers, traces, opts.planes);
  if isempty(returns) && isempty(opts.slot)
    error('eem:geometry', ['%s: no plane lies above or below, so the line has no ground; name ', ...
                           'one with ''planes'', or add coplanar grounds with ''slot'''], caller);
  end
  section = arrayfun(@(w) draw_traces(caller, stack, w, opts), w, 'UniformOutput', false);
  if isscalar(w)
    section = section{1};
  end
  check_trace_units(caller, board.layers, max(w(:)), opts);
end

function check_traces(caller, traces, opts)
  if ~any(numel(traces) == [1 2]) || numel(unique(traces)) < numel(traces)
    error('eem:argument', ['%s: layer names the copper layers %s, but must name one, or two ', ...
                           'different ones for a broadside pair'], caller, mat2str(traces));
  elseif numel(traces) == 2 && ~isempty(opts.gap)
    error('eem:argument', ['%s: two layers make a broadside pair, and ''gap'' an edge-coupled ', ...
                           'one; give one or the other'], caller);
  end
  clash = opts.planes(opts.planes >= min(traces) & opts.planes <= max(traces));
  if opts.chosen && ~isempty(clash)
    error('eem:argument', ['%s: copper layer %d is among the planes, but carries the trace or ', ...
                           'lies between the two of a pair'], caller, clash(1));
  end
end

%!test
%! % Cohn's closed form for a thin strip midway between planes.
%! foil = {'copper', 0, [], []};
%! board = eem_stackup([foil; {'core', 1e-3, 4, 0}; foil; {'prepreg', 1e-3, 4, 0}; foil]);
%! m = tanh(pi / 4)^2;
%! sol = eem_solve(eem_trace(board, 2, 1e-3));
%! assert (sol.Z0, 376.730313668 / 8 * ellipke(1 - m) / ellipke(m), -1e-8)
%!error <one of 'F.Cu', 'In1.Cu'> eem_trace(which('eem_example.kicad_pcb'), 'In7.Cu', 1e-4)
