function last = sexpr_end(tokens, list)
  %SEXPR_END  The token that closes the list that opens at token LIST; Inf if none does.
  last = min([list + find(tokens.depth(list + 1:end) < tokens.depth(list), 1), Inf]);
end
