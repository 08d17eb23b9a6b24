function accuracy(caller, err, tol)
  %ACCURACY  One warning if any member of ERR is above TOL. NaN members do not count.
  missed = err(:) > tol;
  if ~any(missed)
    return
  end
  [worst, member] = max(err(:));
  if isscalar(err)
    warning('eem:accuracy', '%s: the estimated relative error is %.2g, above tol = %.2g', ...
            caller, worst, tol);
  else
    warning('eem:accuracy', ['%s: %d of %d results miss tol = %.2g; the worst is member %d, ', ...
                             'with an estimated relative error of %.2g'], ...
            caller, sum(missed), numel(err), tol, member, worst);
  end
end
