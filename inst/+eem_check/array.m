function x = array(caller, name, x, rule)
  %ARRAY  Real numbers of any class and size, as doubles, each obeying RULE.
  %   RULE is 'finite', 'positive', 'nonnegative', 'count', 'permittivity', 'conductivity',
  %   'extent', 'notnan' or 'tolerance'. The error names the first member that breaks it.
  if ~(isnumeric(x) && isreal(x))
    x = real_or_error(caller, name, x, rule);
  end
  x = full(double(x));
  switch rule
    case 'positive'
      good = x > 0 & x <= 1.7976931348623157e308;
      wanted = 'positive and finite';
    case 'nonnegative'
      good = x >= 0 & x <= 1.7976931348623157e308;
      wanted = 'zero or positive, and finite';
    case 'finite'
      good = isfinite(x);
      wanted = 'finite';
    case 'permittivity'
      good = x >= 1 & isfinite(x);
      wanted = 'a relative permittivity, finite and at least 1';
    case 'tolerance'
      good = x >= 1e-12 & x <= 0.1;
      wanted = 'a relative error from 1e-12 to 0.1';
    case 'conductivity'
      good = x > 0;
      wanted = 'a positive conductivity in S/m, or Inf for no loss';
    case 'extent'
      good = x > 0;
      wanted = 'above 0, or Inf';
    case 'count'
      good = x >= 1 & isfinite(x) & x == fix(x);
      wanted = 'a whole number, at least 1';
    case 'notnan'
      good = ~isnan(x);
      wanted = 'a number, Inf or -Inf';
  end
  if good % all of it; the usual case, kept free of calls
    return
  end
  k = find(~good, 1);
  if ~isempty(k)
    if ~isscalar(x)
      name = sprintf('%s(%d)', name, k);
    end
    error('eem:argument', '%s: %s is %.10g, but must be %s', caller, name, x(k), wanted);
  end
end

function x = real_or_error(caller, name, x, rule)
  if isnumeric(x) && all(imag(x(:)) == 0)
    x = real(x);
  elseif isnumeric(x) && strcmp(rule, 'permittivity')
    error('eem:argument', ['%s: %s is %s, but must be real; give the real part as the ', ...
                           'permittivity and the loss with the option ''tand'''], ...
          caller, name, eem_check.describe(x));
  else
    error('eem:argument', '%s: %s is %s, but must be a real number', ...
          caller, name, eem_check.describe(x));
  end
end
