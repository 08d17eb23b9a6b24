function C = product(A, B)
  %PRODUCT  The matrix product of each page of A with the same page of B; all are square.

  n = size(A, 1);
  if n <= 10 % beyond this, BLAS gains more than the loop over pages costs
    C = A(:, 1, :) .* B(1, :, :);
    for k = 2:n
      C = C + A(:, k, :) .* B(k, :, :);
    end
  else
    C = eem_page.each(@mtimes, A, B);
  end
end
