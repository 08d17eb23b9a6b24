function bench_dispersion_honesty()
  %BENCH_DISPERSION_HONESTY  Is p.err on the safe side with mixed dielectrics? 300 random lines.
  %   RANDOM_DISPERSIVE_LINE(SEED) rebuilds any line that is named here.
  study = dispersion_study(1:300, 1e-4);
  low = ~(study.err >= study.actual);
  report_target('err below the true error', 100 * mean(low), 1, '%');
  report_figure('largest true error over err', '%.2f', max(study.actual ./ study.err));
  report_figure('the same among the exact lines', '%.2f', ...
                max(study.actual(study.exact) ./ study.err(study.exact)));
  report_figure('truth not twice as fine as err', '%d', sum(study.truth_err > study.err / 2));
  report_figure('warned that tol was missed', '%d', sum(study.err > 1e-3));
  if any(low)
    report_figure('seeds with err too low', '%s', mat2str(study.seed(low)));
  end
end
