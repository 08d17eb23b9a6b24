function q = question(task, name, meaning, expected, varargin)
  %QUESTION  Describe one answer for JUDGE.
  %   EXPECTED is a value, or a function of no arguments that is called only when needed.
  %   The options, as name-value pairs:
  %     tol, margin  the answer may be off by tol * abs(expected) + margin
  %     needs        names of the answers that must be right first
  %     measure      {label, function}: judge what the function makes of the answer, so that a
  %                  design is checked without working it out
  %     size         of the answer, if not that of EXPECTED; 'text' for text
  %     rules        rows {test, hint}: the answer is wrong unless test(answer) is true
  %     mistakes     rows {sign, hint}, tried in order on a wrong answer. The sign is the value that
  %                  the mistake gives, a function of no arguments that returns it, or a test of
  %                  (value, expected). With a measure, these are measured values.

  q = struct('task', task, 'name', name, 'meaning', meaning, 'tol', 1e-4, 'margin', 0, 'size', []);
  q.expected = expected;
  [q.needs, q.measure] = deal({});
  [q.rules, q.mistakes] = deal(cell(0, 2));
  for k = 1:2:numel(varargin)
    assert(isfield(q, varargin{k}), 'question: there is no option %s', varargin{k});
    q.(varargin{k}) = varargin{k + 1};
  end
end
