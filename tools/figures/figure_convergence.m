function [pixels, draw] = figure_convergence()
  %FIGURE_CONVERGENCE  Table 1 against the line's true impedance.
  pixels = [1000 400];
  draw = @draw_both;
end

function draw_both()
  t = eem_table(1);
  truth = t.converged(1);
  limit = rectcoax(t.a(1), t.b(1), t.c(1), t.d(1), 'eta0', 120 * pi);
  ends = [50 30000];

  chart_axes(1, 'Table 1', 'electrodes', 'Z_0 (\Omega)', 'XScale', 'log', 'XLim', ends, ...
             'YLim', [39.8 41.3]);
  draw_series(2, ends, [limit limit], sprintf('limit with 120\\pi: %.3f', limit), [60 41.16]);
  draw_series(3, ends, [truth truth], sprintf('true: %.3f', truth), [60 41.03], 'LineStyle', '--');
  draw_series(1, t.electrodes, t.printed, 'as printed', [230 40.45], 'Marker', '.');

  chart_axes(2, 'Distance from that limit', 'electrodes', 'relative error', 'XScale', 'log', ...
             'XLim', ends, 'YScale', 'log', 'YLim', [1e-4 1e-1]);
  draw_series(4, [100 10000], 1.5 ./ [100 10000], 'first order', [150 2e-3], 'LineStyle', '--');
  draw_series(1, t.electrodes, abs(t.printed / limit - 1), 'as printed', [900 5e-3], 'Marker', '.');
end
