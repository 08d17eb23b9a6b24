function bench_classic()
  %BENCH_CLASSIC  The paper's method against chol, a plain script, and the size of its matrix.

  rotated = @() rectcoax(.2, .3, .5, 1, 'p', .2, 's', .05, 'alpha', pi / 6, 'method', 'classic');
  last_row = @() rectcoax(.2, .4, .5, 1, 'counts', [768 1536 1920 3840], ...
                          'placement', 'paper-quarter');
  [~, Y] = time_target('3200 electrodes, no symmetry', rotated, 1.25, 2);
  time_target('Table 1''s last row, 16128 electrodes', last_row, 1.25, 2, 4032);

  script = best_time(@() plain_classic(.2, .3, .5, 1, .2, .05, pi / 6, [160 240 400 800]), 2);
  report_figure(sprintf('3200 electrodes as a plain script, %.4g ms', 1e3 * script), '%.3g Y', ...
                script / Y);
  report_target('peak memory, 3200 electrodes', peak_growth(rotated) / (8 * 3200^2), 1.15, ...
                'matrices');
end
