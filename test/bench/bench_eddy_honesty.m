function bench_eddy_honesty()
  %BENCH_EDDY_HONESTY  Is eem_rlgc's err on the safe side? 300 random lines and frequencies.
  %   RANDOM_LOSSY_LINE(SEED) rebuilds any line that is named here.
  study = eddy_study(1:300, [1e-2 1e-3 1e-4]);
  low = ~(study.err >= study.actual);
  judged = study.truth_err < study.err;
  report_target('err below the true error', 100 * mean(low), 1, '%');
  report_target('largest true error over err, where the truth is finer', ...
                max(study.actual(judged) ./ study.err(judged)), 3, 'times');
  report_figure('median err over the true error', '%.0f', ...
                median(study.err ./ max(study.actual, eps)));
  report_figure('true error above tol', '%d', sum(study.actual > study.tol));
  report_figure('warned that tol was missed', '%d', sum(~(study.err <= study.tol)));
  report_figure('truth not ten times finer than err', '%d', ...
                sum(~(study.truth_err <= study.err / 10)));
  if any(low)
    report_figure('seeds with err too low', '%s', mat2str(study.seed(low)'));
  end
end
