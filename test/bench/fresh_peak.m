function megabytes = fresh_peak(section, options, varargin)
  %FRESH_PEAK  The rise in memory of EEM_SOLVE(SECTION, OPTIONS{:}) in a new Octave.
  %   Further arguments add a call of EEM_RLGC with them. In this Octave the job would reuse memory
  %   that earlier ones have freed, and seem to need none.
  job = 'eem_solve(section, options{:})';
  sweep = varargin;
  if ~isempty(sweep)
    job = ['eem_rlgc(', job, ', sweep{:})'];
  end
  file = [tempname(), '.mat'];
  save(file, 'section', 'options', 'sweep', '-v7');
  remove = onCleanup(@() delete(file));
  code = sprintf('addpath(''%s''); load(''%s''); disp(peak_growth(@() %s))', ...
                 fileparts(mfilename('fullpath')), file, job);
  megabytes = str2double(in_new_octave(code)) / 1e6;
end
