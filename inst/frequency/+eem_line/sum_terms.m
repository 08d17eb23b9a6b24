function pages = sum_terms(constant, terms, f)
  %SUM_TERMS  A complex inductance or capacitance matrix, one page for each frequency in F.
  %   It is CONSTANT plus matrix*factor(j*2*pi*f) for each row {matrix, factor} of TERMS. A matrix
  %   of several pages goes with a factor of as many rows.

  matrices = cat(3, constant, terms{:, 1});
  matrices = reshape(matrices + permute(matrices, [2 1 3]), numel(constant), []) / 2;
  % A few frequencies at a time, so that the factors stay in the processor's cache.
  step = max(256, ceil(5e4 / size(matrices, 2)));
  blocks = cell(1, ceil(numel(f) / step));
  for k = 1:numel(blocks)
    s = 2i * pi * reshape(f((k - 1) * step + 1:min(k * step, end)), 1, []);
    factors = cellfun(@(response) response(s), terms(:, 2), 'UniformOutput', false);
    blocks{k} = matrices * vertcat(ones(size(s)), factors{:});
  end
  pages = reshape([blocks{:}], [size(constant), numel(f)]);
end
