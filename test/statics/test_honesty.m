% A slice of the study that `make bench BENCH=honesty` runs on 1000 sections of each kind.

%!function check (study)
%!  covered = study.err >= study.actual;
%!  assert (all(study.err >= study.actual / 3) && mean(covered) >= 0.99, ...
%!          'err is below the true error for the seeds %s', mat2str(study.seed(~covered)'))
%!  met = study.actual <= study.tol;
%!  assert (all(met | study.err > study.tol))
%!  assert (mean(met) >= 0.95, 'tol is missed for the seeds %s', mat2str(study.seed(~met)'))
%!endfunction

%!test check(honesty_study(1:100, false));
%!test check(honesty_study(1:40, true));
