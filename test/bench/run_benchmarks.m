function run_benchmarks(varargin)
  %RUN_BENCHMARKS  Run bench_NAME for each NAME given, or every benchmark in this folder.
  %   A benchmark prints through TIME_TARGET, REPORT_TARGET and REPORT_FIGURE.

  names = strcat('bench_', regexprep(varargin, '^bench_', ''));
  if nargin == 0
    files = dir(fullfile(fileparts(mfilename('fullpath')), 'bench_*.m'));
    names = regexprep({files.name}, '\.m$', '');
  end
  fprintf('Octave %s, %s\n', version(), version('-blas'));
  fprintf('Y, the time of chol of order 3200, is %.1f ms\n', 1e3 * yardstick());
  for k = 1:numel(names)
    fprintf('\n%s\n', names{k});
    feval(names{k});
  end
end
