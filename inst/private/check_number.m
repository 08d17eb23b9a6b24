function x = check_number(caller, name, x, rule)
  %CHECK_NUMBER  One real number of any class, as a double that obeys RULE (see CHECK_ARRAY).
  if ~isscalar(x) && isnumeric(x)
    error('eem:argument', '%s: %s is %s, but must be one number; for several, use a loop', ...
          caller, name, describe_value(x));
  end
  x = check_array(caller, name, x, rule);
end
