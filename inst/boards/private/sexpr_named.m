function lists = sexpr_named(tokens, lists, keyword)
  %SEXPR_NAMED  Those of the tokens LISTS that open a list whose first word is KEYWORD, as a row.
  lists = lists(tokens.kind(lists) == '(' & lists < numel(tokens.kind));
  lists = lists(tokens.last(lists + 1) - tokens.first(lists + 1) + 1 == numel(keyword));
  for k = 1:numel(keyword)
    lists = lists(tokens.bytes(tokens.first(lists + 1) + k - 1) == keyword(k));
  end
  lists = reshape(lists, 1, []);
end
