function text = describe(x)
  %DESCRIBE  A few words that show a user's value in an error message.
  if ischar(x) && size(x, 1) <= 1 && ismatrix(x)
    if numel(x) > 40
      x = [x(1:37), '...'];
    end
    text = ['the text ''', x, ''''];
  elseif (isnumeric(x) || islogical(x)) && isempty(x)
    text = 'empty';
  elseif islogical(x) && isscalar(x)
    text = mat2str(full(x));
  elseif isnumeric(x) && ismatrix(x) && numel(x) <= 4
    text = mat2str(full(double(x)), 10);
  elseif isstruct(x) && isfield(x, 'kind')
    text = 'a shape';
  elseif isstruct(x) && isfield(x, 'role') && isscalar(x)
    text = 'a part';
  elseif isstruct(x) && isfield(x, 'role')
    text = sprintf('a section of %d parts', numel(x));
  elseif isstruct(x) && isfield(x, 'Z0') && isscalar(x)
    text = 'a solution';
  elseif isa(x, 'function_handle')
    text = 'a function handle';
  else
    dimensions = sprintf('%d-by-', size(x));
    text = sprintf('a %s %s array', dimensions(1:end - 4), class(x));
  end
end
