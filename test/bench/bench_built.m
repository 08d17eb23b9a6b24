function bench_built()
  %BENCH_BUILT  Speed of stranded wires, and of building the sections of named lines.
  cable = @(rings) [eem_signal(strands(rings, 1)), eem_shield(eem_circle(3 * (2 * rings + 1)))];
  time_target('19 strands, to 1e-6', @() eem_solve(cable(2), 'tol', 1e-6), 1 / 2, 3);
  for rings = 1:3
    sol = eem_solve(cable(rings));
    report_figure(sprintf('%d strands, to 1e-8', numel(strands(rings, 1))), ...
                  '%7.1f ms  %5d unknowns', 1e3 * best_time(@() eem_solve(cable(rings)), 3), ...
                  sol.unknowns);
  end
  report_figure('building a microstrip', '%7.3f ms', ...
                1e3 * best_time(@() eem_microstrip(3, 1.6, 0.035, 4.4), 20));
  report_figure('building 1000 widths of it, each', '%7.3f ms', ...
                best_time(@() eem_microstrip(linspace(1, 4, 1000), 1.6, 0.035, 4.4), 5));
end
