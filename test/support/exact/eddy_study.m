function study = eddy_study(seeds, tols)
  %EDDY_STUDY  Compare eem_rlgc's err with the true error of R and L, on RANDOM_LOSSY_LINE(SEEDS).
  %   Each line is swept over up to six random decades, to one of TOLS, and judged at a random
  %   frequency inside. The truth is from Bessel functions or multipoles, or else from the mirror
  %   image, solved at that one frequency and 100 times finer. STUDY has a column for each of seed,
  %   tol, err, actual and truth_err; err is NaN where the line is too large for the engine.
  state = warning('off', 'eem:accuracy');
  restore = onCleanup(@() warning(state));
  seeds = seeds(:);
  tols = tols(:);
  study = struct('seed', seeds, 'tol', tols(1 + mod(floor(seeds / 5), numel(tols))), ...
                 'err', NaN(size(seeds)), 'actual', NaN(size(seeds)), ...
                 'truth_err', zeros(size(seeds)));
  for k = 1:numel(seeds)
    [section, options, exact] = random_lossy_line(seeds(k));
    f = random_band(seeds(k));
    options = [options, {'dispersion', false}]; %#ok<AGROW>
    p = eem_rlgc(eem_solve(section), f, options{:}, 'tol', study.tol(k));
    if isempty(exact)
      mirrored = eem_solve(moved_section(section, diag([-1, 1])), 'tol', 1e-9);
      truth = eem_rlgc(mirrored, f(2), options{:}, 'tol', study.tol(k) / 100);
      study.truth_err(k) = truth.err;
    else
      truth = struct('R', real(exact(f(2))), 'L', imag(exact(f(2))) / (2 * pi * f(2)));
    end
    R = reshape(p.R, [], 3);
    L = reshape(p.L, [], 3);
    study.err(k) = p.err(2);
    study.actual(k) = max(norm(R(:, 2) - truth.R(:)) / max(norm(truth.R(:)), realmin), ...
                          norm(L(:, 2) - truth.L(:)) / norm(truth.L(:)));
  end
end

function f = random_band(seed)
  restore = seeded_random(seed + 1e6); %#ok<NASGU>
  f = log_uniform(1e2, 1e10) * 1e3.^[-rand(), 0, rand()];
end
