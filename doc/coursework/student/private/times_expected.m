function test = times_expected(factor)
  %TIMES_EXPECTED  The sign of a mistake that multiplies the right answer by FACTOR.
  test = @(value, expected) near(value, factor * expected);
end
