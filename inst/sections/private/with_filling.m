function parts = with_filling(parts, er, tand)
  %WITH_FILLING  Append a dielectric that fills all space, unless it would be vacuum.
  if er(1) ~= 1 || tand ~= 0
    everywhere = layers(er - Inf, er + Inf);
    parts = [parts, make_part('dielectric', everywhere, num2cell(er), tand, Inf, 0)];
  end
end
