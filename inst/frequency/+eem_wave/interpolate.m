function A = interpolate(known, A, f)
  %INTERPOLATE  Pages at the frequencies F, from the pages A at the rising frequencies KNOWN.

  n = size(A, 1);
  [found, k] = ismember(f, known);
  if all(found)
    A = A(:, :, k);
  else
    A = reshape(spline(log(known), reshape(A, n^2, []), log(f)), n, n, []);
  end
end
