function r = magnitude(A)
  %MAGNITUDE  The Frobenius norm of each page, as a row.

  r = sqrt(sum(abs(reshape(A, size(A, 1)^2, [])).^2, 1));
end
