function result = each(fun, varargin)
  %EACH  Apply FUN to the k-th pages of the arrays that follow, and stack what it returns.

  pages = cellfun(@(A) {num2cell(A, [1 2])}, varargin);
  result = cellfun(fun, pages{:}, 'UniformOutput', false);
  result = cat(3, result{:});
end
