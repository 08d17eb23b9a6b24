function model = lossless(caller, sol)
  %LOSSLESS  The struct of EEM_LINE.MODEL for a line without any loss.

  L = eem_check.array(caller, 'sol.L', sol.L, 'finite');
  C = eem_check.array(caller, 'sol.C', sol.C, 'finite');
  if ~isequal(size(L), size(C)) || min([eig(L + L'); eig(C + C')]) <= 0
    error('eem:argument', ['%s: sol.L and sol.C must be positive definite and of one size; ', ...
                           'solve again'], caller);
  end
  model = struct('Rdc', zeros(size(C)), 'L', (L + L') / 2, 'C', (C + C') / 2, ...
                 'series', {cell(0, 2)}, 'shunt', {cell(0, 2)}, ...
                 'err', @(f) repmat(sol.err, 1, numel(f)));
end
