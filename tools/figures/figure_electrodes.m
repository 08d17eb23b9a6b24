function [pixels, draw] = figure_electrodes()
  %FIGURE_ELECTRODES  The paper's Fig. 2: the wires that replace both conductors.
  pixels = [640 380];
  [~, sol] = rectcoax(0.2, 0.3, 0.5, 1, 'p', 0.15, 's', 0.02, 'alpha', pi / 9, 'electrodes', 140);
  draw = @() eem_plot(axes('Position', [0.11 0.13 0.86 0.78]), sol, 'electrodes', 'unit', 'none');
end
