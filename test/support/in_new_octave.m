function output = in_new_octave(code, environment)
  %IN_NEW_OCTAVE  Run CODE in a fresh Octave with the package and this folder; return its output.
  %   ENVIRONMENT, such as 'OMP_NUM_THREADS=1', is put before the command.
  if nargin < 2
    environment = '';
  end
  program = getenv('OCTAVE');
  if isempty(program)
    program = 'octave --no-gui --norc --no-history --quiet';
  end
  script = [tempname(), '.m'];
  file = fopen(script, 'w');
  remove = onCleanup(@() delete(script));
  folders = strrep({fileparts(which('eem')), fileparts(mfilename('fullpath'))}, '''', '''''');
  fprintf(file, 'addpath(''%s'', ''%s'');\n%s\n', folders{:}, code);
  fclose(file);
  [status, output] = system(sprintf('%s %s "%s"', environment, program, script));
  assert(status == 0, 'Octave ended with status %d:\n%s', status, output);
end
