function bench_large()
  %BENCH_LARGE  Long buses and many-sided polygons, whose matrices are compressed.
  [few, many, most] = deal(traces(10), traces(100), traces(256));
  short_time = best_time(@() eem_solve(few, 'tol', 1e-4), 30);
  long_time = time_with_share('100 traces, to 1e-4', @() eem_solve(many, 'tol', 1e-4), 6);
  report_target(sprintf('that over the time of 10 traces, %.4g ms', 1e3 * short_time), ...
                long_time / short_time, 25, 'times');
  report_figure('256 traces', '%.3g s', best_time(@() eem_solve(most, 'tol', 1e-4), 1));
  report_target('their peak memory', fresh_peak(most, {'tol', 1e-4}), 2000, 'MB');

  angles = 2 * pi * (1:2000)' / 2000;
  polygon = eem_signal(eem_polygon([cos(angles), sin(angles)]));
  centred = [polygon, eem_shield(eem_circle(2.3))];
  offset = [polygon, eem_shield(eem_circle(2.3, 'center', [0.2 0.1]))];
  time_with_share('a polygon of 2000 sides', @() eem_solve(centred), 10);
  report_target('its peak memory', fresh_peak(centred, {}), 500, 'MB');
  time_with_share('the same off centre, with no mirror', @() eem_solve(offset), 10);
end

function section = traces(count)
  % 1 by 0.2, at a pitch of 2, on a layer 1 thick.
  signals = arrayfun(@(k) eem_signal(eem_rect(1, 0.2, 'center', [2 * k, 1.1])), 1:count);
  section = [signals, eem_ground(eem_layer(-Inf, 0)), eem_dielectric(eem_layer(0, 1), 4.2)];
end
