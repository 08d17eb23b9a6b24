function build_for_matlab()
  %BUILD_FOR_MATLAB  Build the package's MEX file with MATLAB's mex, and put it on the path.
  %   It needs a C11 compiler (GCC, Clang or MinGW-w64; see "mex -setup"). In later sessions,
  %   ADDPATH(GENPATH('inst')) is enough. It has not been run in MATLAB; see doc/matlab.md.

  root = fileparts(fileparts(mfilename('fullpath')));
  src = fullfile(root, 'src');
  files = [dir(fullfile(src, '*', '*.c')); dir(fullfile(src, 'mex', 'commands', '*.c'))];
  sources = fullfile({files.folder}, {files.name});
  entry = endsWith(sources, fullfile('mex', 'entry.c'));
  core_flags = regexp(fileread(fullfile(src, 'flags.mk')), ':= *([^\r\n]*)', 'tokens', 'once');
  flags = {'-silent', '-R2017b', '-DEEM_MATLAB', ['-I' src], ...
           ['CFLAGS=$CFLAGS -fopenmp-simd ' core_flags{1}], 'COPTIMFLAGS=-O3'};
  libraries = {'-lmwlapack', '-lmwblas'};
  if isunix() && ~ismac()
    libraries{end + 1} = '-ldl';
  end

  scratch = tempname();
  mkdir(scratch);
  home = cd(scratch);
  cleanup = onCleanup(@() leave(scratch, home));
  core = sources(~entry);
  objects = cell(size(core));
  for k = 1:numel(core)
    objects{k} = compile(core{k}, flags, k);
  end
  mex(flags{:}, '-outdir', fullfile(root, 'inst', '+eem_core'), '-output', 'gateway', ...
      sources{entry}, objects{:}, libraries{:});
  addpath(genpath(fullfile(root, 'inst')));
end

function object = compile(source, flags, number)
  % Numbered, since sources share names and Windows limits the length of the link's command.
  mex('-c', flags{:}, source);
  [~, name] = fileparts(source);
  built = dir([name '.o*']);
  [~, ~, extension] = fileparts(built.name);
  object = sprintf('%d%s', number, extension);
  movefile(built.name, object);
end

function leave(scratch, home)
  cd(home);
  [~, ~] = rmdir(scratch, 's');
end
