function kappa = wavenumber(piece, s)
  %WAVENUMBER  In the piece's metal, the field falls as exp(-KAPPA*depth) at s = j*w.
  physical = eem_core.constants();
  squared = s * (physical.mu0 * piece.mur * piece.sigma);
  if piece.london > 0
    squared = squared + 1 / piece.london^2;
  end
  kappa = sqrt(squared);
end
