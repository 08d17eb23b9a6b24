function factor = relaxation(opts)
  %RELAXATION  The function of s = j*w for which a dielectric has er*(1 + tand*FACTOR(s)).

  if ~opts.wideband
    factor = @(s) -1i * ones(size(s));
    return
  end
  % Djordjevic and Sarkar: relaxations spread evenly over the decades of the band.
  w = 2 * pi * opts.band;
  spread = @(s) log((w(2) + s) ./ (w(1) + s));
  reference = spread(2i * pi * opts.fref);
  factor = @(s) (spread(s) - real(reference)) / -imag(reference);
end
