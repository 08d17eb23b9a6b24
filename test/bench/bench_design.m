function bench_design()
  %BENCH_DESIGN  Frequency sweeps, synthesis and Monte Carlo runs.

  f = linspace(0, 20e9, 1000);
  pair = @(w, gap) eem_microstrip(w, 0.2e-3, 35e-6, 4.2, 'gap', gap, 'tand', 0.015, ...
                                  'roughness', 0.5e-6);
  sol = eem_solve(pair(0.3e-3, 0.15e-3));
  time_target('eem_rlgc''s estimate, a pair, 1000 frequencies', ...
              @() eem_rlgc(sol, f, 'method', 'estimate'), 1 / 10, 5);
  report_figure('eem_sparams, the same', '%.3g ms', ...
                1e3 * best_time(@() eem_sparams(sol, f, 0.1, 'method', 'estimate'), 5));
  report_figure('eem_rlgc by default, the same', '%.0f ms', ...
                1e3 * best_time(@() eem_rlgc(sol, f), 2));

  [~, ~, info] = eem_design(@(w) eem_microstrip(w, 1.6, 0.035, 4.4), 50, [0.1 10]);
  report_figure('eem_design, a 50 ohm microstrip', '%d solves', info.solves);
  [~, ~, info] = eem_design(pair, [42 60], [0.05 1; 0.02 1] * 1e-3, 'quantity', {'Zodd', 'Zeven'});
  report_figure('eem_design, width and gap of a coupler', '%d solves', info.solves);

  number = @(x) rectcoax(x(1), x(2), .5, 1, 'p', x(3), 's', x(4), 'alpha', x(5));
  shield = eem_shield(eem_rect(1, .5));
  section = @(x) [shield, eem_signal(eem_rect(x(2), x(1), 'center', x(3:4), 'angle', x(5)))];
  study = @(fun) eem_tolerance(fun, [.2 .4 0 0 0], [.002 .002 .01 .01 .02], 'samples', 10000);
  time_target('eem_tolerance, 10000 calls of rectcoax', @() study(number), 60);
  time_target('eem_tolerance, 10000 sections', @() study(section), 60);
end
