function report_growth(counts, er, tol)
  %REPORT_GROWTH  Print time, unknowns and peak memory for buses of each of COUNTS conductors.
  for count = counts
    section = bus_section(count, er);
    job = @() eem_solve(section, 'tol', tol);
    bytes = peak_growth(job);
    sol = job();
    report_figure(sprintf('%d conductors, er %g, to %g', count, er, tol), ...
                  '%7.1f ms  %5d unknowns  %6.1f MB', 1e3 * best_time(job, 2), sol.unknowns, ...
                  bytes / 1e6);
  end
end
