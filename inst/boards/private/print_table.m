function print_table(cells, numeric)
  %PRINT_TABLE  Print a cell array of texts in columns; those marked NUMERIC align on the right.
  %   A column is left out if it has only its heading.
  shown = any(~cellfun('isempty', cells(2:end, :)), 1);
  [cells, numeric] = deal(cells(:, shown), numeric(shown));
  % In Octave a letter may take several bytes, of which all but the first are 128 to 191.
  letters = cellfun(@(text) sum(double(text) < 128 | double(text) > 191), cells);
  padding = max(letters, [], 1) - letters;
  for row = 1:size(cells, 1)
    line = '';
    for column = 1:size(cells, 2)
      space = blanks(padding(row, column));
      if numeric(column)
        line = [line, '  ', space, cells{row, column}]; %#ok<AGROW>
      else
        line = [line, '  ', cells{row, column}, space]; %#ok<AGROW>
      end
    end
    fprintf('%s\n', line(1:find(line ~= ' ', 1, 'last')));
  end
end
