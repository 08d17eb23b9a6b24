function file = project_file(varargin)
  %PROJECT_FILE  The full name of a file or folder, from its path below the top of the source tree.
  file = fullfile(fileparts(fileparts(fileparts(mfilename('fullpath')))), varargin{:});
end
