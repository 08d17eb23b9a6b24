function text = quoted_list(words)
  %QUOTED_LIST  The words of a cell array, in quotes and between commas, for a message.
  text = sprintf('''%s'', ', words{:});
  text = text(1:end - 2);
end
