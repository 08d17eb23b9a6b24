function t = diagonal_sum(A)
  %DIAGONAL_SUM  The trace of each page, as a row.

  n = size(A, 1);
  A = reshape(A, n^2, []);
  t = sum(A(1:n + 1:end, :), 1);
end
