function leak = least_leak(opts)
  %LEAST_LEAK  The attenuation by leakage, over the phase constant, from which a leak is reported.
  %   A smaller one is still part of the loss, but is lost in gamma as a whole.

  leak = opts.tol / 10;
end
