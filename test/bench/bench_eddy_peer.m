function bench_eddy_peer()
  %BENCH_EDDY_PEER  Error against time beside FreeFem++, at 31 frequencies of one trace.
  %   FreeFem++ is timed as a whole program. The error is the greatest in R and L at every fifth
  %   frequency, which the references hold.
  lines = eddy_references();
  strip = lines(strcmp({lines.name}, 'strip'));
  f = logspace(5, 11, 31);
  truth = [strip.R(2:end); strip.L(2:end)];
  error_of = @(RL) max(max(abs(RL(:, 1:5:end) ./ truth - 1)));

  tols = [1e-2 3e-3 1e-3 3e-4 1e-4 1e-5];
  [seconds, errors] = deal(zeros(size(tols)));
  for k = 1:numel(tols)
    job = @() eem_rlgc(eem_solve(strip.section), f, 'tol', tols(k));
    p = job();
    [seconds(k), errors(k)] = deal(best_time(job, 3), error_of([p.R; p.L]));
    report_figure(sprintf('eem at %g', tols(k)), '%10.1f ms  error %.1e', ...
                  1e3 * seconds(k), errors(k));
  end
  for level = [0 2]
    timer = tic();
    peer_error = error_of(run_freefem(numel(f), level));
    peer_seconds = toc(timer);
    report_figure(sprintf('FreeFem++ at level %d', level), '%10.1f ms  error %.1e', ...
                  1e3 * peer_seconds, peer_error);
    report_target(sprintf('our time to reach its %.1e', peer_error), ...
                  100 * min([seconds(errors <= peer_error), Inf]) / peer_seconds, 1, 'per 100');
  end
end

function RL = run_freefem(count, level)
  command = sprintf('cd "%s" && FreeFem++ -nw -ne -v 0 eddy_strip.edp -count %d -level %d', ...
                    project_file('test', 'peers'), count, level);
  [~, output] = system(command);
  found = regexp(output, 'result \S+ \d+ (\S+) (\S+)', 'tokens');
  assert(numel(found) == count, '%s printed:\n%s', command, output);
  RL = reshape(str2double([found{:}]), 2, []);
end
