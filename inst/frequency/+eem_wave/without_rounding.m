function change = without_rounding(change, whole, growth)
  %WITHOUT_ROUNDING  Cut the pages CHANGE, which dispersion makes to WHOLE, to what is possible.
  %   Near DC a large R or G magnifies the modes' rounding, until it swamps L or C. The row GROWTH
  %   is from EEM_WAVE.MEDIUM.

  near_dc = 1e-5; % rounding leaves up to 1e-4 in a field, which is the margin times this
  margin = 10;
  possible = margin * growth .* eem_page.magnitude(whole);
  share = min(possible ./ (eem_page.magnitude(change) + realmin), 1);
  share(growth > near_dc) = 1;
  change = reshape(share, 1, 1, []) .* change;
end
