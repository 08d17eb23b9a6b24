function er = relaxing_permittivity(er, tand, fref, band, f)
  %RELAXING_PERMITTIVITY  The complex permittivity at F of a wideband dielectric, by its definition.
  %   It sums Debye relaxations spread evenly over the decades of BAND, by the midpoint rule, and
  %   scales them so that ER and TAND hold at FREF.
  edges = linspace(log(band(1)), log(band(2)), 20001)';
  corners = exp((edges(1:end - 1) + edges(2:end)) / 2);
  relaxations = @(f) mean(1 ./ (1 + 1i * f(:)' ./ corners), 1);
  at_fref = relaxations(fref);
  er = er * (1 + tand * (relaxations(f) - real(at_fref)) / -imag(at_fref));
end
