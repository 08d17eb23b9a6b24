function f = frequencies(caller, f, signals)
  %FREQUENCIES  Frequencies in hertz, few enough for a matrix of order SIGNALS at each.

  limit = floor(1e7 / signals^2);
  if numel(f) > limit
    error('eem:tooLarge', '%s: f holds %d frequencies, but the limit for %d signals is %d', ...
          caller, numel(f), signals, limit);
  end
  f = eem_check.array(caller, 'f', f, 'nonnegative');
  k = find(f > 1e20 | (f > 0 & f < 1e-20), 1);
  if ~isempty(k)
    error('eem:argument', '%s: f(%d) is %g, but must be 0 or from 1e-20 to 1e20 Hz', ...
          caller, k, f(k));
  end
end
