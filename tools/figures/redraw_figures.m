function redraw_figures(folder, varargin)
  %REDRAW_FIGURES  Save FOLDER/NAME.png for each NAME given, or for every figure_NAME.m here.
  %   Each of those returns its size in pixels and a function that draws it.
  files = dir(fullfile(fileparts(mfilename('fullpath')), 'figure_*.m'));
  known = regexprep({files.name}, '^figure_|\.m$', '');
  names = varargin;
  if isempty(names)
    names = known;
  end
  unknown = setdiff(names, known);
  if ~isempty(unknown)
    error('there is no figure %s; the figures are %s', unknown{1}, strjoin(known, ', '));
  end
  for name = reshape(names, 1, [])
    file = fullfile(folder, [name{1}, '.png']);
    [pixels, draw] = feval(['figure_', name{1}]);
    save_picture(file, pixels, draw);
    fprintf('%s\n', file);
  end
end
