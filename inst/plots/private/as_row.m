function row = as_row(list)
  %AS_ROW  LIST as 1-by-N, for a loop. Octave 11 and MATLAB run FOR once over a 0-by-1 array.
  row = reshape(list, 1, []);
end
