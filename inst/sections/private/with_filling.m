function section = with_filling(section, er, tand)
  %WITH_FILLING  Append a dielectric that fills all space, unless it would be vacuum.
  if er ~= 1 || tand ~= 0
    section(end + 1) = make_part('', 'dielectric', eem_layer(-Inf, Inf), er, tand, Inf, 0);
  end
end
