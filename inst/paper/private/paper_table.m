function [t, as_printed] = paper_table(n)
  %PAPER_TABLE  What the paper gives in Table N, with the fields that EEM_TABLE describes.
  %   AS_PRINTED holds [T.printed, T.others] as text, with the paper's own digits.
  %   In paper_tables.csv, "counts" is N1..N4, or a total where they are unknown.

  file = fullfile(fileparts(mfilename('fullpath')), 'paper_tables.csv');
  records = regexp(fileread(file), sprintf('^%d,[^\\r\\n]*', n), 'match', 'lineanchors');
  fields = regexp(records', ',', 'split');
  fields = vertcat(fields{:});

  numbers = num2cell(str2double(fields(:, 2:9)), 1);
  t = cell2struct(numbers, {'a', 'b', 'c', 'd', 'p', 's', 'alpha', 'printed'}, 2);
  t.alpha = t.alpha * pi / 180;
  t.placement = fields(:, 10);

  counts = cellfun(@(text) {sscanf(text, '%f')'}, fields(:, 11));
  t.counts_known = cellfun('length', counts) == 4;
  t.counts = NaN(numel(counts), 4);
  t.counts(t.counts_known, :) = vertcat(counts{t.counts_known});
  t.electrodes = cellfun(@sum, counts) .* (1 + t.counts_known);

  t.sources = regexp(fields{1, 12}, '[^ =]+(?==)', 'match');
  quoted = regexp(fields(:, 12), '(?<==)[^ ]+', 'match');
  as_printed = [fields(:, 9), vertcat(quoted{:})];
  values = str2double(as_printed);
  t.others = values(:, 2:end);
end
