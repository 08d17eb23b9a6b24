function parts = with_filling(parts, er, tand)
  %WITH_FILLING  Append a dielectric that fills all space, unless it would be vacuum.
  if er(1) ~= 1 || tand ~= 0
    parts = [parts, insulator(layers(er - Inf, er + Inf), num2cell(er), tand)];
  end
end
