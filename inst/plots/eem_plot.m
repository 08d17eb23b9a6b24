function h = eem_plot(varargin)
  %EEM_PLOT  Draw a section, its fields and modes, a board, or a line's loss and TDR trace.
  %   EEM_PLOT(SECTION) draws the parts: signals in copper, grounds in grey, floating metal in
  %   violet and dielectrics in green. The section need not be possible, so this is the way to find
  %   what EEM_SOLVE objects to.
  %
  %   EEM_PLOT(SOL, WHAT) draws a solution from EEM_SOLVE or RECTCOAX, or solves a section first:
  %     'potential'   the potential, with equipotentials; the default for a solution
  %     'field'       the field's strength, with field lines that carry about equal flux
  %     'charge'      the density of charge, as a band beside the metal, with + and - at equal steps
  %     'current'     the density of current inside the metal; see below
  %     'geometry'    the parts alone
  %     'electrodes'  the wires of a classic solution
  %
  %   EEM_PLOT(SOL, 'mode', K) draws the K-th higher-order mode, by default the first, and
  %   EEM_PLOT(MODE) one from EEM_CUTOFF: Hz or Ez in colour, and arrows of the transverse E.
  %
  %   EEM_PLOT(SOL, 'current', 'frequency', F) shows the skin and proximity effects at F hertz;
  %   lengths must be in metres. It takes 'amps' in place of 'volts', and 'wall' as in EEM_RLGC. A
  %   skin or a trace that is too thin to see is drawn as a band, in the colour of its surface.
  %
  %   EEM_PLOT(E) draws the wires that EEM_ELECTRODES places.
  %
  %   EEM_PLOT(..., NAME, VALUE) takes these options, with defaults in brackets:
  %     'volts'     of each signal, or 'odd' or 'even' for a pair [1 on the first, 0 on the others]
  %     'window'    [x1 x2 y1 y2] in the section's lengths [the shield, or round the signals]
  %     'unit'      the unit in which the section was typed: 'm', 'cm', 'mm', 'um', 'in', 'mil' or
  %                 'none'. It converts nothing, so leave it out for a section in metres, which
  %                 is shown in m, mm, um or nm as suits its size
  %     'lines'     about how many equipotentials [9], field lines [32] or signs [20]; 0 for none
  %     'limits'    [low high] of the colours; V, V/m, C/m^2 or A/m^2 [all but peaks at corners]
  %     'scale'     of field, charge and current: 'linear' or 'log' ['log' if concentrated]
  %     'colorbar'  [true]
  %
  %   EEM_PLOT(P) draws a result of EEM_RLGC against frequency, in three panels. EEM_PLOT(P, WHAT)
  %   draws only the 'loss', 'impedance' or 'eeff'. The option 'scale' is that of the frequency.
  %
  %   EEM_PLOT(R) draws the impedance trace from EEM_TDR, and EEM_PLOT(R, 'through') the step that
  %   reaches the far end.
  %
  %   EEM_PLOT(BOARD) draws the layers of a board from EEM_STACKUP, or of a .kicad_pcb file.
  %
  %   EEM_PLOT(AX, ...) draws into the axes AX. HOLD is honoured.
  %
  %   H = EEM_PLOT(...) returns a struct of handles, empty where the view has none: axes, image,
  %   lines, parts (one for each part of the section), pieces (one for each piece), labels and
  %   colorbar. A length, frequency or time times H.scale is a position on the axes.
  %
  %   Example: the odd mode of a microstrip pair.
  %     >> sol = eem_solve(eem_microstrip(0.3e-3, 0.2e-3, 35e-6, 4.4, 'gap', 0.2e-3));
  %     >> h = eem_plot(sol, 'field', 'volts', 'odd');
  %     >> disp(get(get(h.axes, 'XLabel'), 'String'))
  %     x (mm)
  %
  %
  %   See also EEM_SOLVE, EEM_FIELD, EEM_CUTOFF, EEM_ELECTRODES, EEM_RLGC, EEM_TDR, EEM_STACKUP.
  ax = [];
  args = varargin;
  if nargin > 1 && isscalar(args{1}) && ~isstruct(args{1}) && ~iscell(args{1}) && ...
     isgraphics(args{1}, 'axes')
    ax = args{1};
    args(1) = [];
  end
  eem_check.required('eem_plot', numel(args), {'sol'});
  % All is computed first, so that an error leaves the user's figure as it was.
  [draw, picture] = prepare(args{1}, args(2:end));
  if isempty(ax)
    ax = gca();
  end
  window = ancestor(ax, 'figure');
  current = {get(0, 'CurrentFigure'), get(window, 'CurrentAxes')};
  restore = onCleanup(@() make_current(current{1}, window, current{2}));
  handles = draw(ax, picture);
  if nargout > 0
    h = handles;
  end
end

function [draw, picture] = prepare(subject, args)
  if all(isfield(subject, {'Zc', 'gamma'}))
    [draw, picture] = deal(@draw_charts, line_charts(subject, args));
  elseif all(isfield(subject, {'t', 'Z', 'through'}))
    [draw, picture] = deal(@draw_charts, tdr_chart(subject, args));
  elseif is_board(subject) && isempty(args)
    [draw, picture] = deal(@draw_stackup, eem_check.on_behalf_of('eem_plot', ...
                                                                 @() eem_stackup(subject)));
  elseif is_board(subject)
    error('eem:argument', ['eem_plot: a board takes no view or options; for the field of a ', ...
                           'trace, draw eem_trace(board, layer, w)']);
  elseif isfield(subject, 'dd') || (isnumeric(subject) && ndims(subject) == 3 && ~isreal(subject))
    error('eem:argument', ['eem_plot: S-parameters do not hold their frequencies f; draw one ', ...
                           'with plot(f, 20 * log10(abs(squeeze(S(2, 1, :)))))']);
  else
    [draw, picture] = deal(@draw_scene, plot_scene(plot_request([{subject}, args])));
  end
end

function yes = is_board(subject)
  is_name = (ischar(subject) && isrow(subject)) || (isstring(subject) && isscalar(subject));
  yes = isfield(subject, 'layers') || (is_name && endsWith(lower(subject), '.kicad_pcb'));
end

function make_current(current_figure, window, current_axes)
  if isgraphics(current_axes)
    set(window, 'CurrentAxes', current_axes);
  end
  if ~isempty(current_figure)
    set(0, 'CurrentFigure', current_figure);
  end
end

%!testif ; ~isempty(available_graphics_toolkits())
%! window = figure('Visible', 'off');
%! closing = onCleanup(@() close(window));
%! h = eem_plot(eem_solve(eem_coax(2e-3, 4e-3)), 'lines', 1);
%! radii = hypot(get(h.lines, 'XData'), get(h.lines, 'YData'));
%! assert ([min(radii), max(radii)], sqrt([2 2]), 1e-3)
%!error <expected a section> eem_plot('potential')

%!demo
%! % Four views of a bar on a quartz post.
%! sol = eem_solve([eem_shield(eem_rect(8e-3, 5e-3)), ...
%!                  eem_dielectric(eem_rect(1.6e-3, 2e-3, 'center', [0 -1.5e-3]), 3.8), ...
%!                  eem_signal(eem_rect(3e-3, 1.6e-3, 'radius', 0.3e-3))]);
%! views = {'geometry', 'potential', 'field', 'charge'};
%! clf();
%! for k = 1:4
%!   eem_plot(subplot(2, 2, k), sol, views{k}, 'colorbar', false);
%!   title(views{k});
%!   axis('off');
%!   xlabel('');
%!   ylabel('');
%! end
