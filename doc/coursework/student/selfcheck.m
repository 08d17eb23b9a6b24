function [passed, report] = selfcheck(number, answer)
  %SELFCHECK  Say which answers to an assignment are right, and what is off in the others.
  %   SELFCHECK(N, ANSWER) judges the fields of the struct ANSWER for assignment N = 1..7 and
  %   prints a line for each. An empty field is a task still to do. It never prints a right value.
  %
  %   [PASSED, REPORT] = SELFCHECK(N, ANSWER) prints nothing. PASSED is true if all are right.
  %   REPORT has a member for each answer: task, name, status ('right', 'wrong', 'to do' or
  %   'waits') and message.
  %
  %   See also ASSIGNMENT_DATA.

  if nargin < 2 || ~isstruct(answer) || ~isscalar(answer)
    error('eem:argument', ['selfcheck: give the assignment''s number and one struct of ' ...
                           'answers, as in selfcheck(1, answer)']);
  end
  given = assignment_data(number);
  askers = {@ask_matrix, @ask_convergence, @ask_rotation, @ask_square_coax, @ask_coupler, ...
            @ask_microstrip, @ask_skin};
  answer = structfun(@as_plain, answer, 'UniformOutput', false);
  questions = askers{number}(given, answer);

  % A wrong answer can be a line that is huge or hard to solve; its hint says more than a warning.
  before = [warning('off', 'eem:accuracy'), warning('off', 'eem:units')];
  restore = onCleanup(@() warning(before));
  report = struct('task', {questions.task}, 'name', {questions.name}, 'status', '', 'message', '');
  for k = 1:numel(questions)
    right = {report(strcmp({report.status}, 'right')).name};
    [report(k).status, report(k).message] = judge(questions(k), answer, right);
  end
  if nargout > 0
    passed = all(strcmp({report.status}, 'right'));
  else
    print_report(number, report, setdiff(fieldnames(answer), {report.name}));
  end
end

function value = as_plain(value)
  if isnumeric(value) || islogical(value)
    value = full(double(value));
  elseif isstring(value)
    value = char(value);
  end
end

function print_report(number, report, unasked)
  fprintf('Assignment %d\n', number);
  for item = reshape(report, 1, [])
    fprintf('  %s\n', deblank(sprintf('%-5s  task %d  %-10s %s', item.status, item.task, ...
                                      item.name, item.message)));
  end
  if ~isempty(unasked)
    fprintf('Not asked for (misspelt, or left from another assignment?): %s\n', ...
            strjoin(unasked(:)', ', '));
  end
  fprintf('%d of %d right.\n', sum(strcmp({report.status}, 'right')), numel(report));
end
