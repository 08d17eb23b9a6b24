function share = lapack_share(job)
  %LAPACK_SHARE  The share of JOB()'s time that its main thread spends in BLAS and LAPACK.
  %   It is sampled over at least 0.3 s. Linux only; NaN elsewhere.

  share = NaN;
  if ~isunix() || ismac()
    return
  end
  if exist('lapack_sampler', 'file') ~= 3
    folder = project_file('build/bench');
    [~, ~] = mkdir(folder);
    mex('-o', fullfile(folder, 'lapack_sampler'), project_file('test/bench/lapack_sampler.c'));
    addpath(folder);
  end
  lapack_sampler(1);
  timer = tic();
  try
    while toc(timer) < 0.3
      job();
    end
  catch failure
    [~] = lapack_sampler(0);
    rethrow(failure);
  end
  share = lapack_sampler(0);
end
