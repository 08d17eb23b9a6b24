function word = word(caller, name, word, choices)
  %WORD  One of the words in CHOICES, in any letter case; returns it as CHOICES spells it.
  if (ischar(word) && isrow(word)) || (isstring(word) && isscalar(word))
    match = strcmpi(word, choices);
    if any(match)
      word = choices{match};
      return
    end
  end
  error('eem:argument', '%s: %s is %s, but must be one of %s', ...
        caller, name, eem_check.describe(word), eem_check.quoted_list(choices));
end
