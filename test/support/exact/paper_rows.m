function rows = paper_rows()
  %PAPER_ROWS  The columns of paper-tables.csv, whose origin doc/paper.md gives, as a struct.
  %   ROWS.last_digit is the place value of the last digit that the paper prints.

  file = project_file('test', 'data', 'paper-tables.csv');
  fields = regexp(regexp(fileread(file), '[^\r\n]+', 'match')', ',', 'split');
  fields = vertcat(fields{:});
  rows = cell2struct(num2cell(str2double(fields(2:end, :)), 1), fields(1, :), 2);
  rows.placement = fields(2:end, 10);
  rows.last_digit = 10.^-cellfun('length', regexprep(fields(2:end, 9), '.*\.', ''));
end
