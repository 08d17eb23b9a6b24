function S = finite_scattering(caller, S)
  %FINITE_SCATTERING  A user's S-parameters as full doubles, all of them finite.

  S = full(double(S));
  [row, column, page] = ind2sub(size(S), find(~isfinite(S), 1));
  if ~isempty(row)
    error('eem:argument', '%s: S(%d, %d, %d) is not finite', caller, row, column, page);
  end
end
