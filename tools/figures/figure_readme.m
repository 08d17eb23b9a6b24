function [pixels, draw] = figure_readme()
  %FIGURE_README  The README's line, and a line with dielectrics.
  pixels = [1000 280];
  draw = @draw_lines;
end

function draw_lines()
  [~, sol] = rectcoax(2e-3, 3e-3, 5e-3, 10e-3, 'p', 2e-3, 'alpha', pi / 6);
  eem_plot(axes('Position', [0.05 0.16 0.38 0.74]), sol, 'potential');
  pair = eem_microstrip(0.25e-3, 0.2e-3, 35e-6, 4.4, 'gap', 0.2e-3);
  eem_plot(axes('Position', [0.57 0.16 0.38 0.74]), pair, 'field', 'volts', [1 -1], ...
           'window', [-0.65 0.65 -0.05 0.6] * 1e-3);
end
