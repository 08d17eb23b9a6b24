function x = number(caller, name, x, rule)
  %NUMBER  One real number of any class, as a double that obeys RULE (see EEM_CHECK.ARRAY).
  if ~isscalar(x) && isnumeric(x)
    error('eem:argument', '%s: %s is %s, but must be one number; for several, use a loop', ...
          caller, name, eem_check.describe(x));
  end
  x = eem_check.array(caller, name, x, rule);
end
