function [section, Z0, eeff] = ringed_coax(radii, er)
  %RINGED_COAX  A round coax with ER(k) from RADII(k) to RADII(k + 1): capacitances in series.
  section = [eem_signal(eem_circle(radii(1))), eem_shield(eem_circle(radii(end)))];
  for k = numel(er):-1:1
    section(end + 1) = eem_dielectric(eem_circle(radii(k + 1)), er(k)); %#ok<AGROW>
  end
  eeff = log(radii(end) / radii(1)) / sum(diff(log(radii)) ./ er);
  Z0 = exact_impedance('coax', radii(1), radii(end), 0) / sqrt(eeff);
end
