function tokens = sexpr_tokens(bytes)
  %SEXPR_TOKENS  Split the BYTES of an S-expression into brackets, words and quoted strings.
  %   Token k is bytes(first(k):last(k)) and lies on line(k). Its kind is '(', ')', 'w' or '"', or
  %   '!' for a string that its line does not close. depth(k) counts the lists open after it.
  %   As in KiCad's lexer, a backslash escapes a quote and a line that starts with # is a comment.
  %   Whole arrays are worked on at once, since a loop or REGEXP would take seconds.
  bytes = [reshape(bytes, 1, []), 10];
  ends_line = bytes == 10 | (bytes == 13 & [bytes(2:end), 0] ~= 10);
  line = cumsum([true, ends_line(1:end - 1)]);
  blank = bytes <= 32;
  leading = ~blank & count_in_line(~blank, ends_line, line) == 1;
  comment = count_in_line(leading & bytes == '#', ends_line, line) > 0;

  quote = bytes == '"' & ~escaped(bytes) & ~comment;
  inside = mod(count_in_line(quote, ends_line, line), 2) == 1;
  opening = quote & inside;
  unclosed = inside & ends_line;
  closing = (quote & ~inside) | unclosed;
  plain = ~(inside | quote | blank | comment);
  bracket = plain & (bytes == '(' | bytes == ')');
  word = plain & ~bracket;

  first = find(bracket | opening | (word & ~[false, word(1:end - 1)]));
  last = find(bracket | closing | (word & ~[word(2:end), false]));
  kind = char(bytes(first));
  kind(word(first)) = 'w';
  kind(unclosed(last)) = '!';
  tokens = struct('bytes', bytes, 'first', first, 'last', last, 'kind', kind, ...
                  'line', line(first), 'depth', cumsum((kind == '(') - (kind == ')')));
end

function counts = count_in_line(marked, ends_line, line)
  counts = cumsum(marked);
  before = [0, counts(ends_line)];
  counts = counts - before(line);
end

function yes = escaped(bytes)
  % Those after an odd number of backslashes.
  at = 1:numel(bytes);
  backslashes = at - cummax(at .* (bytes ~= '\'));
  yes = [false, mod(backslashes(1:end - 1), 2) == 1];
end
