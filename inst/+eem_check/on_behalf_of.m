function varargout = on_behalf_of(caller, job)
  %ON_BEHALF_OF  The results of JOB(), whose errors then name CALLER, which the user called.
  try
    [varargout{1:nargout}] = job();
  catch failure
    error(struct('identifier', failure.identifier, ...
                 'message', regexprep(failure.message, '^eem_\w+', caller)));
  end
end
