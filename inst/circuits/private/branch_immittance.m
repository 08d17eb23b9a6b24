function pages = branch_immittance(branches, f, n)
  %BRANCH_IMMITTANCE  The N-by-N impedance, or admittance, of FIT_LOSSES' branches at each of F.

  s = 2i * pi * f(:);
  pages = zeros(n^2, numel(f));
  for k = 1:numel(branches)
    branch = branches(k);
    values = branch.dc + sum(branch.weights .* s ./ (s + branch.poles), 2);
    pages = pages + kron(branch.turns, branch.turns) * values.';
  end
  pages = reshape(pages, n, n, []);
end
