function assert_rejected(job, identifier, varargin)
  %ASSERT_REJECTED  JOB() raises IDENTIFIER, with a message that matches each further pattern.
  %   A section in place of JOB is given to EEM_SOLVE.
  if ~isa(job, 'function_handle')
    section = job;
    job = @() eem_solve(section);
    varargin{end + 1} = '^eem_solve: ';
  end
  try
    job();
  catch failure
    matches = ~cellfun('isempty', regexp(failure.message, varargin, 'once'));
    assert(strcmp(failure.identifier, identifier) && all(matches), ...
           'expected %s with /%s/, but got %s: %s', identifier, strjoin(varargin, '/, /'), ...
           failure.identifier, failure.message);
    return
  end
  error('expected the error %s, but there was none', identifier);
end
