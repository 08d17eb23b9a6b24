function numbers = copper_numbers(caller, name, given, layers)
  %COPPER_NUMBERS  A row of the numbers, from the top, of the copper layers that a user has GIVEN.
  %   Each is a number, KiCad's name or the user's own; several come in a cell or an array.
  copper = layers(strcmp({layers.kind}, 'copper'));
  if isstring(given)
    given = cellstr(given);
  elseif isnumeric(given)
    given = num2cell(given);
  elseif ~iscell(given)
    given = {given};
  end
  numbers = zeros(1, numel(given));
  for k = 1:numel(given)
    found = matches(given{k}, copper);
    if isempty(found)
      own = {copper(~cellfun('isempty', {copper.label})).label};
      error('eem:argument', '%s: %s is %s, but must be a number from 1 to %d or one of %s', ...
            caller, name, eem_check.describe(given{k}), numel(copper), ...
            eem_check.quoted_list([{copper.name}, own]));
    elseif numel(found) > 1
      error('eem:argument', '%s: %s is %s, which names the layers %s; give its number', ...
            caller, name, eem_check.describe(given{k}), mat2str(found));
    end
    numbers(k) = found;
  end
end

function found = matches(one, copper)
  found = [];
  if isnumeric(one) && isscalar(one)
    found = find(one == 1:numel(copper));
  elseif (ischar(one) && isrow(one) && ~isempty(one)) || (isstring(one) && isscalar(one))
    found = find(strcmp(one, {copper.name}) | strcmp(one, {copper.label}));
    if isempty(found)
      found = find(strcmpi(one, {copper.name}) | strcmpi(one, {copper.label}));
    end
  end
end
