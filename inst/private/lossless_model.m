function model = lossless_model(caller, sol)
  %LOSSLESS_MODEL  The struct of LOSS_MODEL for a line without any loss.

  L = check_array(caller, 'sol.L', sol.L, 'finite');
  C = check_array(caller, 'sol.C', sol.C, 'finite');
  if ~isequal(size(L), size(C)) || min([eig(L + L'); eig(C + C')]) <= 0
    error('eem:argument', ['%s: sol.L and sol.C must be positive definite and of one size; ', ...
                           'solve again'], caller);
  end
  model = struct('Rdc', zeros(size(C)), 'L', (L + L') / 2, 'C', (C + C') / 2, ...
                 'series', {cell(0, 2)}, 'shunt', {cell(0, 2)});
end
