% Parses the .m files named on Octave's command line; fails on syntax that MATLAB lacks.

files = argv();
faults = 0;
for k = 1:numel(files)
  warning('on', 'Octave:language-extension');
  try
    said = evalc('feval(''__parse_file__'', files{k})');
    fprintf('%s', said);
    faults = faults + ~isempty(said);
  catch failure
    disp(failure.message);
    faults = faults + 1;
  end
  warning('off', 'Octave:language-extension');
end
exit(faults > 0);
