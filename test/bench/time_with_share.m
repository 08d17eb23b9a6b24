function seconds = time_with_share(label, job, varargin)
  %TIME_WITH_SHARE  TIME_TARGET, and below it the share of JOB()'s time that is spent in LAPACK.

  seconds = time_target(label, job, varargin{:});
  report_figure('  of that, in BLAS and LAPACK', '%.0f %%', 100 * lapack_share(job));
end
