function bytes = peak_growth(job)
  %PEAK_GROWTH  How far resident memory rises while JOB() runs. Linux only; NaN elsewhere.

  bytes = NaN;
  control = fopen('/proc/self/clear_refs', 'w');
  if control < 0
    return
  end
  fprintf(control, '5');  % resets the peak
  fclose(control);
  before = status_bytes('VmRSS');
  job();
  bytes = status_bytes('VmHWM') - before;
end

function bytes = status_bytes(name)
  kilobytes = regexp(fileread('/proc/self/status'), [name ':\s*(\d+)'], 'tokens', 'once');
  bytes = 1024 * str2double(kilobytes{1});
end
