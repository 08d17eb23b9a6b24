function pages = sum_terms(constant, terms, f)
  %SUM_TERMS  A complex inductance or capacitance matrix, one page for each frequency in F.
  %   It is CONSTANT plus matrix*factor(j*2*pi*f) for each row {matrix, factor} of TERMS. A matrix
  %   of several pages goes with a factor of as many rows.

  s = 2i * pi * reshape(f, 1, []);
  matrices = cat(3, constant, terms{:, 1});
  matrices = reshape(matrices + permute(matrices, [2 1 3]), numel(constant), []) / 2;
  factors = cellfun(@(response) response(s), terms(:, 2), 'UniformOutput', false);
  pages = reshape(matrices * vertcat(ones(size(s)), factors{:}), [size(constant), numel(f)]);
end
