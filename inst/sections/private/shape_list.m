function shapes = shape_list(caller, given)
  %SHAPE_LIST  A row cell array of the shapes in a shape, an array, or a cell array of those.
  %   A shape taken from a part gives its pieces, and leaves that part's material behind.
  if ~iscell(given) || isempty(given)
    shapes = from_array(caller, given, '');
    return
  end
  shapes = cell(1, numel(given));
  for k = 1:numel(given)
    shapes{k} = from_array(caller, given{k}, sprintf(' as piece %d', k));
  end
  shapes = [shapes{:}];
end

function shapes = from_array(caller, given, place)
  if ~isfield(given, 'kind') || isempty(given)
    error('eem:argument', ['%s: expected a shape from eem_rect, eem_circle, eem_polygon, ', ...
                           'eem_strip, eem_layer or eem_hollow%s, but got %s'], ...
          caller, place, eem_check.describe(given));
  end
  if isfield(given, 'material')
    given = rmfield(given, 'material');
  end
  if isfield(given, 'pieces')
    shapes = [given.pieces];
  else
    shapes = num2cell(reshape(given, 1, []));
  end
end
