function bench_converged()
  %BENCH_CONVERGED  Speed and memory of the converged method on all-metal lines.
  line = @(p, varargin) rectcoax(.2, .3, .5, 1, 'p', p, 's', .05, 'alpha', pi / 6, varargin{:});
  time_target('a rotated, offset line', @() line(0.2), 1 / 200, 100);
  time_target('1000 such lines', @() line(linspace(0.15, 0.25, 1000)), 1000 / 700);
  bars = bus_section(32, 1);
  time_target('32 bars over a plane, to 1e-6', @() eem_solve(bars, 'tol', 1e-6), 3);
  [~, sol] = line(0.2);
  [x, y] = meshgrid(linspace(-0.5, 0.5, 300), linspace(-0.25, 0.25, 300));
  time_target('a 300 x 300 field map', @() field_map(sol, x, y), 1 / 2, 2);

  for tol = 10.^-(2:2:10)
    [~, sol] = line(0.2, 'tol', tol);
    report_figure(sprintf('the rotated line to %g', tol), '%7.3f ms  %5d unknowns', ...
                  1e3 * best_time(@() line(0.2, 'tol', tol), 50), sol.unknowns);
  end
  for count = [2e3, 2e4]
    p = linspace(0.15, 0.25, count);
    report_figure(sprintf('peak memory of a sweep of %d lines', count), '%.1f MB', ...
                  peak_growth(@() line(p, 'tol', 1e-4)) / 1e6);
  end
  report_growth([4, 8, 16, 24, 32, 40], 1, 1e-6);
end

function field_map(sol, x, y)
  [~, ~, ~] = eem_field(sol, x, y);
end
