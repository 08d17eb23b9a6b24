function part = insulator(shapes, er, tand)
  %INSULATOR  Dielectric parts that do not conduct; see MAKE_PART.
  part = make_part('dielectric', shapes, er, tand, ...
                   struct('sigma', Inf, 'roughness', 0, 'material', []));
end
