function e = electrodes(caller, given, needs_conductor)
  %ELECTRODES  Electrodes, perhaps built by hand, as four columns of doubles.

  names = {'x', 'y', 'radius', 'conductor'};
  needed = names(1:3 + needs_conductor);
  if ~(isstruct(given) && isscalar(given) && all(isfield(given, needed)))
    error('eem:argument', ['%s: e is %s, but must be one struct with the fields %s, as ' ...
                           'eem_electrodes returns'], ...
          caller, eem_check.describe(given), eem_check.quoted_list(needed));
  end
  if ~needs_conductor
    given.conductor = zeros(size(given.x));
  elseif islogical(given.conductor)
    given.conductor = double(given.conductor);
  end
  rules = {'finite', 'finite', 'positive', 'finite'};
  for k = 1:4
    column = eem_check.array(caller, ['e.' names{k}], given.(names{k}), rules{k});
    e.(names{k}) = column(:);
  end
  if isscalar(e.radius)
    e.radius = repmat(e.radius, size(e.x));
  end
end
