function board = read_board(caller, given)
  %READ_BOARD  A checked board, from a file's name, a typed table, or a board that may be edited.
  if isstring(given) && isscalar(given)
    given = char(given);
  end
  board = struct('file', '', 'layers', []);
  if ischar(given) && isrow(given) && ~any(given == 0)
    [layers, places] = kicad_layers(caller, given);
    board.file = given;
    board.layers = check_layers(caller, layers, @(k) places{k});
    warn_of_defaults(caller, board);
  elseif iscell(given)
    board.layers = check_layers(caller, table_layers(caller, given), @(k) sprintf('row %d', k));
    warn_of_units(caller, board.layers);
  elseif is_board(given)
    board = given;
    board.layers = check_layers(caller, given.layers, @(k) sprintf('board.layers(%d)', k));
  else
    error('eem:argument', ['%s: expected the name of a .kicad_pcb file, a table of layers or ', ...
                           'a ', ...
                           'board from eem_stackup, but got %s'], caller, ...
          eem_check.describe(given));
  end
end

function yes = is_board(given)
  yes = isscalar(given) && all(isfield(given, {'file', 'layers'})) && ...
        all(isfield(given.layers, layer_fields()));
end

function names = layer_fields()
  names = {'name', 'label', 'kind', 'thickness', 'er', 'tand', 'material'};
end

function layers = table_layers(caller, table)
  if ~ismatrix(table) || size(table, 2) < 3 || size(table, 2) > 5
    error('eem:argument', ['%s: the table is %s, but must have a row {kind, thickness, er, ', ...
                           'tand} for each layer, with semicolons between the rows'], ...
          caller, eem_check.describe(table));
  end
  table(:, end + 1:5) = {[]};
  nothing = cell(size(table, 1), 1);
  layers = cell2struct([nothing, table(:, [5, 1:4]), nothing], layer_fields(), 2);
end

function warn_of_defaults(caller, board)
  kicad_default = 4.5;
  sheets = board.layers(~ismember({board.layers.kind}, {'copper', 'mask'}));
  if all([sheets.er] == kicad_default)
    warning('eem:defaultStackup', ...
            ['%s: every dielectric of ''%s'' has er = 4.5, which is KiCad''s default; check ', ...
             'er and the thicknesses against your fabricator''s stack-up'], caller, board.file);
  end
end

function warn_of_units(caller, layers)
  thickest = 0.015; % metres: over any backplane, and under 18 um of copper typed in millimetres
  [thickness, k] = max([layers.thickness]);
  if thickness > thickest
    warning('eem:units', ['%s: the table has %s that is %g m thick; lengths are in metres, so ', ...
                          'multiply mm by 1e-3 and mil by 25.4e-6. If that is the size, use ', ...
                          'warning(''off'', ''eem:units'')'], caller, layers(k).kind, thickness);
  end
end
