function err = neglected(medium, f, opts)
  %NEGLECTED  A bound on the relative error of the quasi-TEM line with loss of first order in tand.
  %   F and ERR are rows, and ERR is at most 1. The line is exact in one filling.

  err = zeros(size(f));
  fillings = medium.fillings;
  if size(fillings, 1) == 1
    return
  end
  if any(fillings(:, 3))
    err(:) = 1;
    return
  end

  % C is homogeneous in the permittivities, so only their ratios matter. A filling's share of the
  % loss changes by at most twice the real change of a ratio, and by the square of the whole.
  factor = eem_wave.relaxation(opts);
  drift = (max(fillings(:, 2)) - min(fillings(:, 2))) * factor(2i * pi * f);
  err = 2 * abs(real(drift)) + abs(drift).^2;

  if opts.dispersion
    er = fillings(:, 1) .* (1 - 1i * fillings(:, 2));
    contrast = min(1, max(max(abs(er - er.'))) / max(abs(er)));
    err = err + 2 * contrast * medium.growth(f, contrast) + (medium.phase(max(f, realmin)) >= 1);
  end
  err = min(err, 1);
end
