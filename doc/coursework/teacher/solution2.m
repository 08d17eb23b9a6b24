% Assignment 2, worked: order of convergence and Richardson extrapolation.
given = assignment_data(2);
answer = struct();
N = given.N;

%% Task 1
Z = zeros(size(N));
for k = 1:numel(N)
  Z(k) = rectcoax(given.a, given.b, given.c, given.d, 'method', 'classic', 'electrodes', N(k), ...
                  'placement', 'paper-quarter', 'eta0', 120 * pi);
end
answer.Z = Z;

%% Task 2
% With an error K / N^m, each step is 2^m times the next, whatever the limit is.
steps = diff(Z);
answer.order = log2(steps(1:end - 1) ./ steps(2:end));
fprintf('orders:%s\n', sprintf(' %.3f', answer.order));

%% Task 3
richardson = @(values, m) (2^m * values(2:end) - values(1:end - 1)) / (2^m - 1);
answer.once = richardson(Z, 1);
steps = diff(answer.once);
fprintf('orders after one round:%s\n', sprintf(' %.3f', log2(steps(1:end - 1) ./ steps(2:end))));

%% Task 4
twice = richardson(answer.once, 4 / 3);
answer.limit = twice(end);

%% Task 5
% Z0 is proportional to the impedance of free space, which the paper takes as 120*pi.
answer.corrected = answer.limit * 376.730313668 / (120 * pi);
truth = rectcoax(given.a, given.b, given.c, given.d);
fprintf('limit %.5f, corrected %.5f, converged %.5f ohm\n', answer.limit, answer.corrected, truth);

own_limit = truth * 120 * pi / 376.730313668;
figure;
loglog(N, abs(Z / own_limit - 1), 'o-', N(2:end), abs(answer.once / own_limit - 1), 's-', ...
       N(3:end), abs(twice / own_limit - 1), 'd-');
xlabel('electrodes');
ylabel('relative error');
legend('Table 1', 'extrapolated once', 'twice', 'Location', 'eastoutside');

%% Task 6
answer.needed = N(end) * abs(Z(end) / answer.limit - 1) / given.goal;
fprintf('%.1e electrodes; their matrix takes %.0f TB\n', answer.needed, 8e-12 * answer.needed^2);

selfcheck(2, answer);
