function build_for_matlab()
  %BUILD_FOR_MATLAB  Build the MEX files with MATLAB's mex. This has not been tested.
  %   It needs a C11 compiler (GCC, Clang or MinGW-w64; see "mex -setup"). Afterwards, add the
  %   folder inst to the path. The core's own loops run on one thread; LAPACK's are MATLAB's.

  root = fileparts(fileparts(mfilename('fullpath')));
  files = dir(fullfile(root, 'src', '**', '*.c'));
  sources = fullfile({files.folder}, {files.name});
  is_gateway = endsWith(sources, fullfile('mex', 'entry.c'));
  core_flags = regexp(fileread(fullfile(root, 'src', 'flags.mk')), ':= *([^\r\n]*)', 'tokens', ...
                      'once');
  flags = {'-R2017b', '-DEEM_MATLAB', ['-I' fullfile(root, 'src')], ...
           ['CFLAGS=$CFLAGS -fopenmp-simd ' core_flags{1}], 'COPTIMFLAGS=-O3'};
  libraries = {'-lmwlapack', '-lmwblas'};
  if isunix() && ~ismac()
    libraries{end + 1} = '-ldl';
  end

  scratch = tempname();
  mkdir(scratch);
  cleanup = onCleanup(@() rmdir(scratch, 's'));
  core = sources(~is_gateway);
  objects = cell(size(core));
  for k = 1:numel(core)
    folder = fullfile(scratch, num2str(k));
    mex('-c', flags{:}, '-outdir', folder, core{k});
    built = dir(fullfile(folder, '*.o*'));
    objects{k} = fullfile(folder, built(1).name);
  end
  mex(flags{:}, '-outdir', fullfile(root, 'inst', '+eem_core'), '-output', 'gateway', ...
      sources{is_gateway}, objects{:}, libraries{:});
end
