function [pixels, draw] = figure_current()
  %FIGURE_CURRENT  The skin and proximity effects, in two wires and in a microstrip.
  pixels = [1000 540];
  draw = @draw_currents;
end

function draw_currents()
  wires = [eem_signal(eem_circle(0.5e-3, 'center', [-0.6e-3 0])), ...
           eem_ground(eem_circle(0.5e-3, 'center', [0.6e-3 0]))];
  board = eem_stackup({'copper', 35e-6, []; 'prepreg', 0.1e-3, 4.1; 'copper', 35e-6, []});
  strip = eem_trace(board, 1, 0.2e-3);
  cases = {wires, 1e5; wires, 1e6; strip, 1e7; strip, 1e9};
  for k = 1:size(cases, 1)
    corner = [0.085 + 0.49 * mod(k - 1, 2), 0.58 - 0.5 * floor((k - 1) / 2)];
    eem_plot(axes('Position', [corner, 0.36, 0.36]), cases{k, 1}, 'current', ...
             'frequency', cases{k, 2});
  end
end
