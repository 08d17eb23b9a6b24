function study = honesty_study(seeds, varargin)
  %HONESTY_STUDY  Compare err with the true error on random sections, at tol from 1e-2 to 1e-9.
  %   STUDY has a column for each of seed, tol, err, actual and truth_err. The truth is a closed
  %   form, or else the section's mirror image solved 1000 times finer (1e-7 at least, 1e-12 at
  %   most); truth_err is that solve's own estimate. Further arguments are RANDOM_SECTION's.
  state = warning('off', 'eem:accuracy');
  restore = onCleanup(@() warning(state));
  seeds = seeds(:);
  study = struct('seed', seeds, 'tol', 10.^-(2 + mod(seeds, 8)), 'err', NaN(size(seeds)), ...
                 'actual', NaN(size(seeds)), 'truth_err', zeros(size(seeds)));
  for k = 1:numel(seeds)
    [section, truth] = random_section(seeds(k), varargin{:});
    try
      sol = eem_solve(section, 'tol', study.tol(k));
      if isempty(truth)
        fine = eem_solve(moved_section(section, diag([-2, 2])), ...
                         'tol', max(min(study.tol(k) / 1000, 1e-7), 1e-12));
        [truth, study.truth_err(k)] = deal(fine.Z0, fine.err);
      end
    catch failure
      fprintf('seed %d: %s\n', seeds(k), failure.message);
      continue
    end
    study.err(k) = sol.err;
    study.actual(k) = impedance_error(sol.Z0, truth);
  end
end
