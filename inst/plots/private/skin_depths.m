function depths = skin_depths(parts, f)
  %SKIN_DEPTHS  How far a field of the frequency F reaches into each of PARTS, in metres.
  k = eem_core.constants();
  london = [parts.london];
  london(london == 0) = Inf;
  depths = 1 ./ real(sqrt(2i * pi * f * k.eta0 / k.c0 * [parts.mur] .* [parts.sigma] + london.^-2));
  depths(isinf([parts.sigma])) = 0;
end
