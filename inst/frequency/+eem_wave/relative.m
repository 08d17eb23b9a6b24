function err = relative(wave, dL, dC)
  %RELATIVE  The largest relative change in R, L, G or C that the pages DL and DC make, as a row.
  %   R or G that makes less than a tenth of the loss is judged against that tenth.

  least_share = 0.1;
  least_loss = 1e-6; % as a tangent: the least that any real line has
  if wave.absorbs
    least_loss = 1e-3; % an ordinary line's: a far field that absorbs cannot resolve a faint leak
  end
  size_L = eem_page.magnitude(wave.whole_L);
  size_C = eem_page.magnitude(wave.whole_C);
  series = eem_page.magnitude(imag(wave.whole_L)) ./ size_L;
  shunt = eem_page.magnitude(imag(wave.whole_C)) ./ size_C;
  least = max(least_share * (series + shunt), least_loss);
  err = max([eem_page.magnitude(real(dL)) ./ eem_page.magnitude(real(wave.whole_L))
             eem_page.magnitude(real(dC)) ./ eem_page.magnitude(real(wave.whole_C))
             eem_page.magnitude(imag(dL)) ./ size_L ./ max(series, least)
             eem_page.magnitude(imag(dC)) ./ size_C ./ max(shunt, least)], [], 1);
end
