function terms = dielectric_terms(caller, parts, dC, opts)
  %DIELECTRIC_TERMS  What lossy dielectrics add to the complex capacitance, to first order.
  %   DC(:, :, k) is the derivative of C, in F/m, by the permittivity of part k.

  terms = cell(0, 2);
  lossy = find(strcmp({parts.role}, 'dielectric') & [parts.tand] > 0);
  if isempty(lossy)
    return
  end
  er = [parts(lossy).er];
  tand = [parts(lossy).tand];
  loss = sum(dC(:, :, lossy) .* reshape(er .* tand, 1, 1, []), 3);
  if ~opts.wideband
    terms = {loss, @(s) -1i * ones(size(s))};
    return
  end

  % Djordjevic and Sarkar: relaxations spread evenly over the decades of the band.
  w = 2 * pi * opts.band;
  spread = @(s) log((w(2) + s) ./ (w(1) + s));
  reference = spread(2i * pi * opts.fref);
  terms = {loss, @(s) (spread(s) - real(reference)) / -imag(reference)};

  k = find(er .* (1 + tand * real(reference) / imag(reference)) < 1, 1);
  if ~isempty(k)
    error('eem:argument', ['%s: no causal material has er = %g and tand = %g (part %d) up to ', ...
                           '%g Hz, as er would fall below 1; raise er, or lower tand or ', ...
                           'band(2)'], ...
          caller, er(k), tand(k), lossy(k), opts.band(2));
  end
end
