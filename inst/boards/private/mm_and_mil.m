function texts = mm_and_mil(metres)
  %MM_AND_MIL  A length as two cells of a table.
  texts = {sprintf('%.4f', metres / 1e-3), sprintf('%.2f', metres / 25.4e-6)};
end
