function yes = disperses(line)
  %DISPERSES  Whether LINE, from EEM_LINE.CONSTANTS, differs from its quasi-TEM form.
  yes = ~isequal(line.quasi.L, line.L) || ~isequal(line.quasi.C, line.C);
end
