function bench_dielectric()
  %BENCH_DIELECTRIC  Speed of lines with dielectrics, building their sections included.
  strip = @() eem_microstrip(3, 1.6, 0.035, 4.4);
  pair = @() eem_microstrip(0.15, 0.1, 0.035, 4.2, 'gap', 0.15, 'etch', 0.015, 'mask', [0.02, 3.5]);
  time_target('a microstrip, to 1e-6', @() eem_solve(strip(), 'tol', 1e-6), 1 / 20, 10);
  time_target('an etched, masked pair, to 1e-4', @() eem_solve(pair(), 'tol', 1e-4), 1 / 5, 5);
  time_target('a bus of 16 traces, to 1e-4', @() eem_solve(bus_section(16, 4.4), 'tol', 1e-4), 3);

  lines = {'a microstrip', strip()
           'an etched, masked pair', pair()
           'a backed coplanar line', eem_cpw(0.5, 0.2, 0.5, 0.035, 3.66, 'backed', true)
           'a bar on a post', post_section(2.1)
           'that bar in vacuum', post_section(1)};
  for k = 1:size(lines, 1)
    sol = eem_solve(lines{k, 2});
    report_figure([lines{k, 1}, ', to 1e-8'], '%7.1f ms  %5d unknowns', ...
                  1e3 * best_time(@() eem_solve(lines{k, 2}), 5), sol.unknowns);
  end
  report_growth([4, 8, 16, 24, 40], 4.4, 1e-4);
end
