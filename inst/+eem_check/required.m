function required(caller, count, names)
  %REQUIRED  Require as many arguments as NAMES has, and name the first that is missing.
  if count < numel(names)
    error('eem:argument', '%s: %s is missing; the call is %s(%s)', ...
          caller, names{count + 1}, caller, strjoin(names, ', '));
  end
end
