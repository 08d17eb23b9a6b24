function same = near(value, other)
  %NEAR  Whether two arrays agree as a whole, well enough to recognise a mistake by.
  same = norm(value(:) - other(:)) <= 2e-4 * norm(other(:));
end
