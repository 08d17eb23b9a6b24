function [pixels, draw] = figure_rotation()
  %FIGURE_ROTATION  The paper's Figs. 4 and 5: Z0 against rotation, with Table 11's values as dots.
  pixels = [1000 400];
  draw = @draw_both;
end

function draw_both()
  draw_curves(1, 'Fig. 4', 0, [45.7, 44.2, 39.9, 37]);
  t = eem_table(11);
  line(t.alpha * 180 / pi, t.printed, 'LineStyle', 'none', 'Marker', '.', 'MarkerSize', 7, ...
       'Color', 'k');
  draw_curves(2, 'Fig. 5', 0.05, [38.6, 37.1, 33.4, 28.6]);
end

function draw_curves(side, name, s, label_heights)
  chart_axes(side, sprintf('%s: s/d = %g', name, s), 'rotation \alpha (degrees)', ...
             'Z_0 (\Omega)', 'XLim', [0 180], 'XTick', 0:30:180, 'YLim', [25 50]);
  degrees = 0:180;
  offsets = [0 0.1 0.2 0.3];
  for k = 1:numel(offsets)
    Z0 = rectcoax(0.2, 0.3, 0.5, 1, 'alpha', degrees * pi / 180, 'p', offsets(k), 's', s);
    draw_series(k, degrees, Z0, sprintf('p/d = %g', offsets(k)), [75, label_heights(k)]);
  end
end
