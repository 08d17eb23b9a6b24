function [root, values] = root(A)
  %ROOT  The principal square root of each page, and its eigenvalues, a column a page.

  switch size(A, 1)
    case 1
      root = sqrt(A);
      values = root;
    case 2
      % By Cayley and Hamilton, which holds for equal eigenvalues too.
      middle = (A(1, 1, :) + A(2, 2, :)) / 2;
      half = sqrt((A(1, 1, :) - middle).^2 + A(1, 2, :) .* A(2, 1, :));
      larger = middle + half .* (1 - 2 * (real(conj(middle) .* half) < 0));
      smaller = (A(1, 1, :) .* A(2, 2, :) - A(1, 2, :) .* A(2, 1, :)) ./ larger;
      values = sqrt([smaller; larger]);
      root = (A + prod(values, 1) .* [1 0; 0 1]) ./ sum(values, 1);
    otherwise
      root = A;
      values = zeros(size(A, 1), size(A, 3));
      for k = 1:size(A, 3)
        % One Schur form gives both.
        [U, T] = schur(A(:, :, k), 'complex');
        T = sqrtm(T);
        root(:, :, k) = U * T * U';
        values(:, k) = diag(T);
      end
      if isreal(A)
        root = real(root); % equal eigenvalues leave an imaginary rounding
      end
  end
  values = reshape(values, size(A, 1), []);
end
