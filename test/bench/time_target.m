function [seconds, Y] = time_target(label, job, budget, runs, order)
  %TIME_TARGET  Time JOB() against the yardstick, and print whether it is within BUDGET times Y.
  %   Each of three rounds times chol and then RUNS calls of JOB (default 1), so that a busy
  %   spell slows both; the best times count. ORDER replaces the yardstick's 3200.
  %
  %   time_target('one line', @() rectcoax(.2, .3, .5, 1), 1/200, 100)

  if nargin < 4
    runs = 1;
  end
  unit = 'Y';
  if nargin < 5
    order = 3200;
  else
    unit = sprintf('chol(%d)', order);
  end
  seconds = Inf;
  Y = Inf;
  for k = 1:3
    Y = min(Y, yardstick(order, 2));
    seconds = min(seconds, best_time(job, runs));
  end
  report_target(sprintf('%s, %.4g ms', label, 1e3 * seconds), seconds / Y, budget, unit);
end
