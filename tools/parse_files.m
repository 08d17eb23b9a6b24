% Parses the .m files named on Octave's command line; fails on syntax that MATLAB lacks.

files = argv();
faults = 0;
for k = 1:numel(files)
  lastwarn('');
  warning('on', 'Octave:language-extension');
  try
    feval('__parse_file__', files{k});
    faults = faults + ~isempty(lastwarn());
  catch failure
    disp(failure.message);
    faults = faults + 1;
  end
  warning('off', 'Octave:language-extension');
end
exit(faults > 0);
