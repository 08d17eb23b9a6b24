function contents = read_four_port(file, count)
  %READ_FOUR_PORT  The column [Zref; f; S(:)] of a version 1 Touchstone file of COUNT frequencies.

  text = upper(regexprep(fileread(file), '![^\n]*', ''));
  parts = regexp(text, '#\s*([KMG]?)HZ\s+S\s+(RI|MA|DB)\s+R\s+(\S+)(.*)', 'tokens', 'once');
  if numel(parts) < 4
    error('eem:argument', 'it has no option line like "# Hz S RI R 50".');
  end
  numbers = sscanf(parts{4}, '%f');
  if numel(numbers) ~= 33 * count
    error('eem:argument', 'it does not hold four ports at the %d given frequencies.', count);
  end
  numbers = reshape(numbers, 33, count);
  f = numbers(1, :) * 1000^(find(strcmp(['_' parts{1}], {'_', '_K', '_M', '_G'})) - 1);
  [first, second] = deal(numbers(2:2:end, :), numbers(3:2:end, :));
  switch parts{2}
    case 'RI'
      S = complex(first, second);
    case 'MA'
      S = first .* exp(1i * pi * second / 180);
    case 'DB'
      S = 10.^(first / 20) .* exp(1i * pi * second / 180);
  end
  S = permute(reshape(S, 4, 4, count), [2 1 3]);
  contents = [str2double(parts{3}); f(:); S(:)];
end
