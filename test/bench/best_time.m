function seconds = best_time(job, runs)
  %BEST_TIME  The shortest of RUNS timings of JOB(), in seconds.

  seconds = Inf;
  for k = 1:runs
    timer = tic();
    job();
    seconds = min(seconds, toc(timer));
  end
end
