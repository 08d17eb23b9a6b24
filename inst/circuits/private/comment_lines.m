function text = comment_lines(caller, comment, mark)
  %COMMENT_LINES  A user's comment as lines of printable ASCII, each behind MARK.

  if isstring(comment)
    comment = cellstr(comment);
  elseif ischar(comment) && ismatrix(comment)
    comment = num2cell(comment, 2);
  end
  if ~iscellstr(comment) || any(cellfun('size', comment, 1) > 1) %#ok<ISCLSTR>
    error('eem:argument', '%s: comment is %s, but must be text or a cell array of lines', ...
          caller, eem_check.describe(comment));
  end
  joined = sprintf('%s\n', comment{:});
  codes = double(joined);
  joined(codes == 9) = ' ';
  joined(codes > 126 | (codes < 32 & ~ismember(codes, [9 10 13]))) = '?';
  % Some readers cut long lines, or join a line that ends in a backslash to the next.
  rows = regexprep(regexp(joined, '[^\r\n]{1,200}', 'match'), '([\\ ]*\\) *$', '$1.');
  text = '';
  if ~isempty(rows)
    text = sprintf([mark, '%s\n'], rows{:});
  end
end
