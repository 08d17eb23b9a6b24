function k = constants()
  %CONSTANTS  Free space in SI units (CODATA 2018): k.c0, k.eta0, k.mu0 and k.eps0.
  c0 = 299792458;
  eta0 = 376.730313668;
  k = struct('c0', c0, 'eta0', eta0, 'mu0', eta0 / c0, 'eps0', 1 / (eta0 * c0));
end
