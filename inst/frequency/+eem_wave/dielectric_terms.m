function terms = dielectric_terms(caller, pieces, dC, opts)
  %DIELECTRIC_TERMS  What loss tangents add to the complex capacitance, to first order.
  %   DC(:, :, k) is the derivative of C, in F/m, by the permittivity of piece k.

  terms = cell(0, 2);
  lossy = find(strcmp({pieces.role}, 'dielectric') & [pieces.tand] > 0);
  if isempty(lossy)
    return
  end
  er = [pieces(lossy).er];
  tand = [pieces(lossy).tand];
  factor = eem_wave.relaxation(opts);
  terms = {sum(dC(:, :, lossy) .* reshape(er .* tand, 1, 1, []), 3), factor};

  far_above_band = opts.band(2) / eps;
  k = find(er .* (1 + tand * real(factor(far_above_band))) < 1, 1);
  if ~isempty(k)
    error('eem:argument', ['%s: no causal material has er = %g and tand = %g (part %d) up to ', ...
                           '%g Hz, as er would fall below 1; raise er, or lower tand or ', ...
                           'band(2)'], ...
          caller, er(k), tand(k), pieces(lossy(k)).part, opts.band(2));
  end
end
