function assert_same_line(section, other)
  %ASSERT_SAME_LINE  Two descriptions of one line give one Z0, each to the default tolerance.
  sol = eem_solve({section, other});
  difference = impedance_error(sol(2).Z0, sol(1).Z0);
  assert(difference <= 2e-8 && all([sol.err] <= 1e-8), 'Z0 differs by %.2g; err %.2g and %.2g', ...
         difference, sol.err);
end
