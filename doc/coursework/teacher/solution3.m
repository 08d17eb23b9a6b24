% Assignment 3, worked: eccentricity and rotation.
given = assignment_data(3);
answer = struct();
Z = @(p, s, alpha) rectcoax(given.a, given.b, given.c, given.d, 'p', p, 's', s, 'alpha', alpha);

%% Tasks 1 and 2
% A column of angles and a row of offsets give the whole table in one call.
answer.Z4 = Z(given.p, 0, given.alpha);
answer.Z5 = Z(given.p, given.s, given.alpha);

tables = {answer.Z4, answer.Z5};
for k = 1:2
  figure;
  plot(given.alpha * 180 / pi, tables{k}, '.-');
  xlim([0 180]);
  set(gca, 'XTick', 0:45:180);
  xlabel('alpha (degrees)');
  ylabel('Z0 (ohm)');
  title(sprintf('Fig. %d', 3 + k));
  legend(arrayfun(@(p) {sprintf('p = %g', p)}, given.p), 'Location', 'eastoutside');
end

%% Task 3
drop = Z(0, 0, 0) - Z(given.nudge * [1 2], 0, 0);
answer.power = log2(drop(2) / drop(1));

%% Task 4
answer.lowest = fminbnd(@(alpha) Z(given.p(end), 0, alpha), 0, pi / 2);
[~, sol] = Z(given.p(end), 0, answer.lowest);
figure;
eem_plot(sol, 'field');

%% Task 5
% In Fig. 4 the lying bar has the higher Z0 at the first offset, and the lower at the last.
answer.balance = fzero(@(p) Z(p, 0, 0) - Z(p, 0, pi / 2), given.p([1 end]));

%% Task 6
% The corners run on a circle whose diameter is the bar's diagonal.
answer.pmax = (given.d - hypot(given.a, given.b)) / 2;

fprintf('power %.3f, lowest at %.1f degrees, balance at p = %.4f, pmax = %.4f\n', ...
        answer.power, answer.lowest * 180 / pi, answer.balance, answer.pmax);
selfcheck(3, answer);
