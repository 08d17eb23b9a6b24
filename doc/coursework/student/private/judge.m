function [status, message] = judge(q, answer, right)
  %JUDGE  The verdict on the answer to one QUESTION, given the names of those that are RIGHT so far.

  missing = setdiff(q.needs, right);
  if ~isfield(answer, q.name) || isempty(answer.(q.name))
    [status, message] = deal('to do', q.meaning);
  elseif ~isempty(missing)
    [status, message] = deal('waits', ['Get ' strjoin(missing, ' and ') ' right first.']);
  else
    message = find_fault(q, answer.(q.name));
    verdicts = {'wrong', 'right'};
    status = verdicts{1 + isempty(message)};
  end
end

function message = find_fault(q, value)
  expected = force(q.expected);
  wanted = q.size;
  if isempty(wanted)
    wanted = size(expected);
  end
  message = form_fault(value, wanted, isreal(expected), q.meaning);
  if ~isempty(message)
    return
  end
  if isnumeric(value)
    value = reshape(value, wanted);
  end
  for k = 1:size(q.rules, 1)
    if ~q.rules{k, 1}(value)
      message = q.rules{k, 2};
      return
    end
  end
  if ~isempty(q.measure)
    try
      value = q.measure{2}(value);
    catch failure
      if ~strncmp(failure.identifier, 'eem:', 4)
        rethrow(failure);
      end
      message = ['It cannot be used: ' failure.message];
      return
    end
  end
  if ~all(agrees(q, value, expected))
    message = diagnose(q, value, expected);
  end
end

function message = form_fault(value, wanted, must_be_real, meaning)
  message = '';
  if ischar(wanted)
    if ~ischar(value) || ~isrow(value)
      message = sprintf('Give text: %s.', meaning);
    end
  elseif ~isnumeric(value)
    message = sprintf('Give numbers, not a %s: %s.', class(value), meaning);
  elseif must_be_real && ~isreal(value)
    message = 'It is complex. Look for the root or logarithm of a negative number.';
  elseif ~isequal(size(value), wanted) && ...
         ~(isvector(value) && numel(value) == prod(wanted) && numel(value) == max(wanted))
    message = sprintf('It is %s, and should be %s.', size_text(size(value)), size_text(wanted));
    if isequal(size(value), fliplr(wanted))
      message = [message ' Rows and columns are swapped.'];
    end
  end
end

function text = size_text(dimensions)
  text = regexprep(sprintf('%d-by-', dimensions), '-by-$', '');
end

function message = diagnose(q, value, expected)
  mistakes = q.mistakes;
  if isempty(q.measure)
    mistakes = [mistakes; common_mistakes(expected, q.meaning)];
  end
  for k = 1:size(mistakes, 1)
    [symptom, message] = mistakes{k, :};
    if isa(symptom, 'function_handle') && nargin(symptom) == 2
      found = symptom(value, expected);
    else
      found = all(agrees(q, value, force(symptom)));
    end
    if found
      return
    end
  end
  message = describe_miss(q, value, expected);
end

function mistakes = common_mistakes(expected, meaning)
  powers = 10.^[-12 -9 -6 -3 -2 2 3 6 9 12];
  mistakes = {@(x, ~) ~all(isfinite(x(:))), 'It holds NaN or Inf. Look for 0/0 or log(0).'
              -expected, 'The sign is wrong.'
              @(x, y) any(arrayfun(@(factor) near(x, factor * y), powers)), ...
              sprintf('It is off by a power of ten. Check the unit: %s.', meaning)};
end

% Only the direction and the decade of a miss, from which the answer cannot be read off.
function message = describe_miss(q, value, expected)
  off = find(~agrees(q, value, expected));
  first = off(1);
  if isscalar(expected)
    subject = 'It';
  elseif isvector(expected)
    subject = sprintf('Entry %d', first);
  else
    place = cell(1, ndims(expected));
    [place{:}] = ind2sub(size(expected), first);
    subject = sprintf('Entry (%s)', regexprep(num2str([place{:}]), ' +', ', '));
  end
  if ~isempty(q.measure)
    labels = cellstr(q.measure{1});
    subject = ['With it, ' labels{min(first, end)}];
  end
  miss = value(first) - expected(first);
  directions = {'too low', 'too high', 'off'};
  amounts = {'less than 0.1 %', '0.1 to 1 %', '1 to 10 %', 'more than 10 %'};
  message = sprintf('%s is %s by %s.', subject, ...
                    directions{max(1 + (miss > 0), 3 * ~isreal(miss))}, ...
                    amounts{1 + sum(abs(miss / expected(first)) > [0.001 0.01 0.1])});
  if ~isscalar(expected) && isempty(q.measure)
    message = sprintf('%s Entries that are off: %d of %d.', message, numel(off), numel(expected));
  end
end

function same = agrees(q, value, expected)
  same = abs(value(:) - expected(:)) <= q.tol * abs(expected(:)) + q.margin;
end

function value = force(value)
  if isa(value, 'function_handle')
    value = value();
  end
end
