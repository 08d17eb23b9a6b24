function members = sexpr_members(tokens, list)
  %SEXPR_MEMBERS  The first token of each word, string and list in the list that opens at LIST.
  span = list + 1:min(numel(tokens.kind), sexpr_end(tokens, list) - 1);
  members = reshape(span(tokens.depth(span - 1) == tokens.depth(list)), 1, []);
end
