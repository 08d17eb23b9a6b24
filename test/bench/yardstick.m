function seconds = yardstick(order, runs)
  %YARDSTICK  The best time of chol. With no arguments it is Y: order 3200, best of 5.

  if nargin < 1
    order = 3200;
  end
  if nargin < 2
    runs = 5;
  end
  A = ones(order) + order * eye(order);
  seconds = best_time(@() chol(A), runs);
end
