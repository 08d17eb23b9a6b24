% Assignment 4, worked: a 50 ohm square coax.
given = assignment_data(4);
answer = struct();

%% Task 1
% The bracket's upper end is a short circuit; eem_design copes with that.
answer.side = eem_design(@(side) rectcoax(side, side, given.shield, given.shield), given.Z0, ...
                         [0.1 1] * given.shield);
fprintf('side %.4f mm\n', 1e3 * answer.side);

%% Tasks 2, 3 and 4
built = @(x) rectcoax(x(1), x(1), x(2), x(2), 'p', x(3), 's', x(4), 'alpha', x(5));
t = eem_tolerance(built, [answer.side, given.shield, 0, 0, 0], given.plusminus, ...
                  'limits', given.limits);
answer.slope = t.sensitivity(1);
answer.worst = t.worst;
answer.yield = t.yield;
linear = given.Z0 + [-1 1] * sum(abs(t.sensitivity(:)) .* given.plusminus(:));
fprintf('slope %.2f ohm/mm\n', 1e-3 * answer.slope);
fprintf('worst %.2f to %.2f ohm; slopes alone predict %.2f to %.2f\n', t.worst, linear);
fprintf('yield %.2f (%.2f to %.2f)\n', t.yield, t.interval);

figure;
hist(t.values, 30);
xlabel('Z0 (ohm)');
ylabel('lines');

%% Task 5
[~, sol] = rectcoax(answer.side, answer.side, given.shield, given.shield, 'sigma', given.sigma);
constants = eem_rlgc(sol, given.f);
answer.loss = constants.loss * given.len;

%% Task 6
answer.band = given.margin * eem_cutoff(sol);
fprintf('loss %.3f dB, usable to %.2f GHz\n', answer.loss, answer.band / 1e9);

%% Task 7
% Scaling the whole section keeps Z0, and divides every cut-off by the scale.
answer.largest = given.shield * answer.band / given.ftop;
fprintf('largest shield %.3f mm\n', 1e3 * answer.largest);

selfcheck(4, answer);
