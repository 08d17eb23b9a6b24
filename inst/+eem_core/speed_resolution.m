function resolution = speed_resolution(err)
  %SPEED_RESOLUTION  The relative difference in eeff below which two modes count as equally fast.
  %   It is the solver's error ERR, but above the rounding of an eigenvalue, and no more than the
  %   1e-6 by which taking them as one would change a line's phase.
  resolution = min(max(err, 1e-11), 1e-6);
end
