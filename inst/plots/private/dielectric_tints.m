function [er, tints] = dielectric_tints(parts)
  %DIELECTRIC_TINTS  The distinct permittivities, rising, and a row of RGB for each: white for 1.
  er = unique([parts(strcmp({parts.role}, 'dielectric')).er]);
  depth = cumsum(er(:) > 1) / max(2, sum(er > 1));
  tints = 1 - depth * [0.5 0.26 0.48];
end
