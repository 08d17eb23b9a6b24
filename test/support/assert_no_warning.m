function varargout = assert_no_warning(job)
  %ASSERT_NO_WARNING  JOB() shows no warning; its results are returned.
  %   LASTWARN cannot tell, since Octave 11 sets it for warnings that are off, too.
  said = evalc('[varargout{1:nargout}] = job();');
  assert(isempty(regexp(said, '^warning: ', 'once', 'lineanchors')), '%s', said);
end
