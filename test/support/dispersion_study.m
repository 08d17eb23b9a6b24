function study = dispersion_study(seeds, fine_tol)
  %DISPERSION_STUDY  p.err beside the true error, for RANDOM_DISPERSIVE_LINE of each seed.
  %   The truth is exact, or else a solve to FINE_TOL, on finer meshes of a higher degree.

  quiet = [warning('off', 'eem:accuracy'), warning('off', 'eem:leaky')];
  restore = onCleanup(@() warning(quiet));
  study = struct('seed', seeds, 'err', NaN(size(seeds)), 'actual', NaN(size(seeds)), ...
                 'exact', false(size(seeds)), 'truth_err', zeros(size(seeds)));
  for k = 1:numel(seeds)
    [section, f, truth] = random_dispersive_line(seeds(k));
    p = eem_rlgc(eem_solve(section), f);
    study.exact(k) = ~isempty(truth);
    if study.exact(k)
      [gamma, Zc] = truth(p.gamma);
      [Z, Y] = deal(gamma * Zc, gamma / Zc);
    else
      fine = eem_rlgc(eem_solve(section, 'tol', 1e-8), f, 'tol', fine_tol);
      [Z, Y] = deal(fine.R + 2i * pi * f * fine.L, fine.G + 2i * pi * f * fine.C);
      gamma = fine.gamma;
      study.truth_err(k) = fine.err;
    end
    study.err(k) = p.err;
    study.actual(k) = true_error(p, 2 * pi * f, Z, Y, gamma);
  end
end

function actual = true_error(p, w, Z, Y, gamma)
  % As the help of EEM_RLGC defines it: a small part of the loss is judged against a tenth of all.
  off = @(value, truth, least) norm(value - truth, 'fro') / max(norm(truth, 'fro'), least);
  tangent = @(A) norm(real(A), 'fro') / norm(A, 'fro');
  least = max((tangent(Z) + tangent(Y)) / 10, 1e-6);
  actual = max([off(p.R, real(Z), least * norm(Z, 'fro')), off(w * p.L, imag(Z), 0), ...
                off(p.G, real(Y), least * norm(Y, 'fro')), off(w * p.C, imag(Y), 0), ...
                off(real(p.gamma), real(gamma), least * norm(gamma, 'fro')), ...
                off(imag(p.gamma), imag(gamma), 0)]);
end
