function unit = plot_unit(word, window)
  %PLOT_UNIT  How to show lengths. A section's length times unit.scale is in the axes' unit, whose
  %   name is unit.name; times unit.metres it is in metres. Without a unit the name is ''.
  words = {'auto', 'm', 'cm', 'mm', 'um', 'in', 'mil', 'none'};
  names = {'', 'm', 'cm', 'mm', '{\mu}m', 'in', 'mil', ''};
  metres = [1, 1, 1e-2, 1e-3, 1e-6, 0.0254, 25.4e-6, 1];
  chosen = strcmp(words, eem_check.word('eem_plot', 'unit', word, words));
  unit = struct('name', names{chosen}, 'metres', metres(chosen), 'scale', 1);
  if chosen(1)
    [factor, prefix] = si_prefix(min(1, 2 * box_size(window)));
    unit.name = [prefix, 'm'];
    unit.scale = 1 / factor;
  end
end
