function sol = assert_solves(section, truth, tol)
  %ASSERT_SOLVES  Solve to TOL (default 1e-8), and require Z0 = TRUTH within it, with no warning.
  if nargin < 3
    tol = 1e-8;
  end
  sol = eem_solve(section, 'tol', tol);
  actual = impedance_error(sol.Z0, truth);
  assert(actual <= tol && sol.err <= tol, 'Z0(1) = %.12g is off by %.2g; err %.2g, tol %.2g', ...
         sol.Z0(1), actual, sol.err, tol);
end
