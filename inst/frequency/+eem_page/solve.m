function X = solve(A, B)
  %SOLVE  A \ B page by page, for square pages; one or two rows need no loop.

  switch size(A, 1)
    case 1
      X = B ./ A;
    case 2
      adjugate = [A(2, 2, :), -A(1, 2, :); -A(2, 1, :), A(1, 1, :)];
      X = eem_page.product(adjugate, B) ./ (A(1, 1, :) .* A(2, 2, :) - A(1, 2, :) .* A(2, 1, :));
    otherwise
      X = eem_page.each(@mldivide, A, B);
  end
end
