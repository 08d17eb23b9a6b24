function flag = flag(caller, name, x)
  %FLAG  True, false, 1 or 0, as a logical.
  if ~((islogical(x) || isnumeric(x)) && isscalar(x) && (x == 0 || x == 1))
    error('eem:argument', '%s: %s is %s, but must be true or false', ...
          caller, name, eem_check.describe(x));
  end
  flag = full(x == 1);
end
