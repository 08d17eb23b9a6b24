function bench_cutoff()
  %BENCH_CUTOFF  Cut-off frequencies: the target, FreeFem++ at the same accuracy, and growth.
  [~, sol] = rectcoax(.2, .4, .5, 1);
  time_target('three modes of a rectangular coax to 1e-6', @() eem_cutoff(sol, 3), 2, 2);
  beside_freefem(sol);

  tem = [eem_shield(eem_rect(1, 0.6)), eem_signal(eem_rect(0.72, 0))];
  bars = arrayfun(@(x) eem_signal(eem_rect(0.5, 0.2, 'center', [x, 0])), -7.5:7.5);
  report_size('10 modes of a round coax', eem_coax(1e-3, 4e-3), 10);
  report_size('10 modes of a TEM cell', tem, 10);
  report_size('100 modes of a rectangular coax', sol, 100);
  report_size('3 modes of 16 bars in a box', [eem_shield(eem_rect(17, 2)), bars], 3);

  [~, mode] = eem_cutoff(sol);
  map = @() eem_mode_field(mode, linspace(-0.5, 0.5, 200), linspace(-0.25, 0.25, 200)');
  report_figure('a 200 x 200 map of a mode', '%.1f ms', 1e3 * best_time(map, 5));
end

function report_size(label, line, n)
  timer = tic();
  [~, modes] = eem_cutoff(line, n);
  report_figure(label, '%.2f s, %d triangles', toc(timer), size(modes(1).field.patches, 2));
end

function beside_freefem(sol)
  % FreeFem++ is timed as a whole program, and is not asked for TM modes.
  truth = wavenumbers(sol, 1e-9);
  for tol = [1e-3, 1e-4, 1e-5, 1e-6]
    seconds = best_time(@() eem_cutoff(sol, 3, 'tol', tol), 5);
    report_error(sprintf('eem at tol %g', tol), seconds, wavenumbers(sol, tol), truth);
  end
  folder = fullfile(fileparts(fileparts(mfilename('fullpath'))), 'peers');
  for level = 2:5
    timer = tic();
    [status, output] = system(sprintf(['cd "%s" && FreeFem++ -nw -ne -v 0 cutoff.edp ', ...
                                       '-modes 3 -tm 0 -level %d'], folder, level));
    seconds = toc(timer);
    found = regexp(output, 'result TE \d+ (\S+)', 'tokens');
    assert(status == 0 && numel(found) == 3, 'FreeFem++ failed:\n%s', output);
    report_error(sprintf('FreeFem++ at level %d', level), seconds, str2double([found{:}]), truth);
  end
end

function kc = wavenumbers(sol, tol)
  [~, modes] = eem_cutoff(sol, 3, 'tol', tol);
  kc = [modes.kc];
end

function report_error(label, seconds, kc, truth)
  report_figure(label, '%10.1f ms  error %.1e', 1e3 * seconds, max(abs(kc ./ truth - 1)));
end
