function bench_honesty()
  %BENCH_HONESTY  Is err on the safe side? 1000 random sections of each of four kinds.
  %   RANDOM_SECTION(SEED, WITH_DIELECTRICS, BUILT) rebuilds any section that is named here.
  kinds = {'metal', 'dielectrics', 'built metal', 'built, with dielectrics'};
  for k = 1:numel(kinds)
    study = honesty_study(1:1000, mod(k, 2) == 0, k > 2);
    label = @(text) [kinds{k}, ': ', text];
    low = ~(study.err >= study.actual);
    report_target(label('err below the true error'), 100 * mean(low), 1, '%');
    report_target(label('largest true error over err'), max(study.actual ./ study.err), 3, 'times');
    report_target(label('not solved'), sum(isnan(study.err)), 0, 'sections');
    report_figure(label('median err over the true error'), '%.0f', ...
                  median(study.err ./ max(study.actual, eps)));
    report_figure(label('warned that tol was missed'), '%d', sum(study.err > study.tol));
    report_figure(label('truth not ten times finer than err'), '%d', ...
                  sum(study.truth_err > study.err / 10));
    if any(low)
      report_figure(label('seeds with err too low'), '%s', mat2str(study.seed(low)'));
    end
  end
end
