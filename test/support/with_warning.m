function [result, id, message] = with_warning(job)
  %WITH_WARNING  The result of JOB(), and the last warning, which is kept off the screen.
  %   ID and MESSAGE are empty if JOB shows nothing.
  lastwarn('', '');
  said = evalc('result = job();');
  [message, id] = lastwarn();
  if isempty(said) % Octave 11 sets lastwarn for warnings that are off, too
    [message, id] = deal('');
  end
end
