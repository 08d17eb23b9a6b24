% Assignment 7, worked: skin and proximity effect.
given = assignment_data(7);
answer = struct();
mu0 = 4e-7 * pi;
metal = {'sigma', given.sigma};

%% Task 1
answer.Rdc = 2 / (given.sigma * pi * given.d^2 / 4);
answer.depth = 1 ./ sqrt(pi * given.f * mu0 * given.sigma);

%% Task 2
% The third argument scales both functions alike, so that neither overflows in a thicker wire.
x = (1 + 1i) * given.d ./ (2 * answer.depth);
answer.Ralone = answer.Rdc * real(x .* besseli(0, x, 1) ./ (2 * besseli(1, x, 1)));

%% Task 3
wire = @(side) eem_circle(given.d / 2, 'center', [side * given.s / 2, 0]);
sol = eem_solve([eem_signal(wire(-1), metal{:}), eem_ground(wire(1), metal{:})]);
p = eem_rlgc(sol, given.f);
answer.R = p.R;
fprintf('Rdc %.2f mohm/m; proximity multiplies R by %.3f at the top\n', 1e3 * answer.Rdc, ...
        answer.R(end) / answer.Ralone(end));

figure;
loglog(given.f, answer.R, 'o-', given.f, answer.Ralone, 's-');
xlabel('frequency (Hz)');
ylabel('R (ohm/m)');
legend('the real line', 'wires far apart', 'Location', 'northwest');
for f = [1e3 30e3 1e6]
  figure;
  eem_plot(sol, 'current', 'frequency', f);
end

%% Task 4
% One call with many frequencies is far quicker than a search that solves again at each step.
fine = logspace(log10(given.f(1)), log10(given.f(end)), 1000);
curve = eem_rlgc(sol, [0, fine]);
rising = curve.R(2:end) > 1.1 * answer.Rdc;
answer.fdouble = interp1(curve.R([false, rising]), fine(rising), 2 * answer.Rdc);
fprintf('R has doubled at %.2f kHz\n', answer.fdouble / 1e3);

%% Task 5
% The static solution has no field inside the metal, just as at very high frequency.
answer.Lends = [curve.L(1), sol.L];
fprintf('L falls from %.1f to %.1f nH/m\n', 1e9 * answer.Lends);

figure;
semilogx(given.f, 1e9 * p.L, 'o-', given.f([1 end]), 1e9 * answer.Lends' * [1 1], 'k--');
xlabel('frequency (Hz)');
ylabel('L (nH/m)');

%% Task 6
trace = eem_rect(given.trace(1), given.trace(2), 'center', [0, given.h + given.trace(2) / 2]);
plane = eem_rect(given.plane(1), given.plane(2), 'center', [0, -given.plane(2) / 2]);
board = eem_solve([eem_signal(trace, metal{:}), eem_ground(plane, metal{:})]);
on_board = eem_rlgc(board, given.fboard);
answer.Rboard = on_board.R;
fprintf('the trace has %.2f, %.2f and %.1f ohm/m\n', answer.Rboard);
for k = 1:numel(given.fboard)
  figure;
  eem_plot(board, 'current', 'frequency', given.fboard(k));
end

selfcheck(7, answer);
