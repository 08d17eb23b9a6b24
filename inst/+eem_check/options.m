function [opts, given] = options(caller, opts, args)
  %OPTIONS  Lay name-value pairs over a struct of defaults.
  %   Names ignore letter case and the last of a repeated name counts. GIVEN has the same fields
  %   as OPTS, true where the user set one. Values are the caller's to check.
  if nargout > 1
    known = fieldnames(opts);
    given = cell2struct(num2cell(false(size(known))), known, 1);
  end
  count = numel(args);
  for k = 1:2:count
    name = args{k};
    if ~(ischar(name) && isrow(name) && isfield(opts, name))
      name = known_name(caller, name, fieldnames(opts));
    end
    if k == count
      error('eem:argument', '%s: option ''%s'' has no value; options are name-value pairs', ...
            caller, name);
    end
    opts.(name) = args{k + 1};
    if nargout > 1
      given.(name) = true;
    end
  end
end

function name = known_name(caller, name, known)
  if isstring(name) && isscalar(name)
    name = char(name);
  end
  if isfield(name, 'role')
    error('eem:argument', '%s: got %s where an option belongs; join parts with [ ]', ...
          caller, eem_check.describe(name));
  elseif isfield(name, 'kind')
    error('eem:argument', ['%s: got a shape where an option belongs; put the pieces of one ', ...
                           'part in braces, {a, b}'], caller);
  elseif ~(ischar(name) && isrow(name))
    error('eem:argument', '%s: expected the name of an option (%s), but got %s', ...
          caller, eem_check.quoted_list(known), eem_check.describe(name));
  end
  match = strcmpi(name, known);
  if ~any(match)
    error('eem:argument', '%s: unknown option ''%s''; the options are %s', ...
          caller, name, eem_check.quoted_list(known));
  end
  name = known{match};
end
