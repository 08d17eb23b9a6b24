function relative = impedance_error(Z, truth)
  %IMPEDANCE_ERROR  The relative error of Z0; of a matrix, each entry's against its two diagonals.
  assert(size(Z), size(truth));
  scale = sqrt(diag(truth));
  relative = norm(reshape((Z - truth) ./ (scale * scale'), [], 1), Inf);
end
