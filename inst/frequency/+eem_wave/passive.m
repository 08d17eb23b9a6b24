function [L, C] = passive(L, C, series)
  %PASSIVE  Pages of a complex L and C whose R and G have no negative eigenvalue.
  %   SERIES, Rdc over s, counts as part of L. The split of a leak between R and G is not unique,
  %   and an error may tip a zero below it. What one lacks is taken from the other, so gamma stays
  %   to first order. Real parts are kept, as a large Rdc over s would swamp them.

  whole = L + series;
  for k = reshape(find(may_gain(whole) | may_gain(C)), 1, [])
    product = C(:, :, k) * whole(:, :, k);
    own_L = clipped(whole(:, :, k));
    own_C = clipped(product / own_L);
    own_L = clipped(own_C \ product) - series(:, :, k);
    L(:, :, k) = complex(real(L(:, :, k)), imag(own_L));
    C(:, :, k) = complex(real(C(:, :, k)), imag(own_C));
  end
end

function doubtful = may_gain(A)
  % Elimination on all pages at once: the loss is semidefinite unless a pivot is negative.
  loss = -imag(A);
  doubtful = false(1, size(A, 3));
  for k = 1:size(A, 1)
    pivot = loss(1, 1, :);
    doubtful = doubtful | reshape(pivot < 0, 1, []);
    loss = loss(2:end, 2:end, :) - loss(2:end, 1, :) .* loss(1, 2:end, :) ./ max(pivot, realmin);
  end
end

function A = clipped(A)
  A = (A + A.') / 2;
  [V, loss] = eig(-imag(A));
  loss = V * max(loss, 0) * V';
  A = real(A) - 1i * (loss + loss') / 2;
end
