function [pixels, draw] = figure_boards()
  %FIGURE_BOARDS  The pictures of doc/boards.md.
  pixels = [1100 400];
  draw = @draw_pictures;
end

function draw_pictures()
  board = eem_stackup(which('eem_example.kicad_pcb'));
  rules = {'gap', 0.2e-3, 'etch', 15e-6, 'planes', {'Ground', 'Bottom'}, 'roughness', 0.5e-6};
  t = eem_widths(board, 100, rules{:});
  sol = eem_solve({eem_trace(board, 1, t(1).width, rules{:}), eem_trace(board, 1, 1e-4, rules{:})});
  eem_plot(axes('Position', [0.055 0.12 0.3 0.79]), board);
  eem_plot(axes('Position', [0.4 0.09 0.27 0.86]), ...
           eem_rlgc(sol(1), linspace(0.1e9, 10e9, 100), 'dielectric', 'wideband'));
  eem_plot(axes('Position', [0.74 0.12 0.245 0.79]), ...
           eem_tdr(sol([1 2 1]), [0.04 0.01 0.04], 'dispersion', false));
end
