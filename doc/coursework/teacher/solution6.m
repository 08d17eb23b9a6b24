% Assignment 6, worked: a microstrip against textbook formulas.
given = assignment_data(6);
answer = struct();
u = given.u;
er = given.er;
impedance = @(section) getfield(eem_solve(section, 'tol', 1e-6), 'Z0');

%% Task 1
eeff = (er + 1) / 2 + (er - 1) ./ (2 * sqrt(1 + 12 ./ u));
in_air = 120 * pi ./ (u + 1.393 + 0.667 * log(u + 1.444));
narrow = u <= 1;
in_air(narrow) = 60 * log(8 ./ u(narrow) + u(narrow) / 4);
answer.Zbook = in_air ./ sqrt(eeff);

%% Task 2
% Only ratios count, so the substrate may be 1 high.
thin = @(u) impedance(eem_microstrip(u, 1, 0, er));
answer.Zfield = arrayfun(thin, u);
book_error = answer.Zbook ./ answer.Zfield - 1;
answer.worst = max(abs(book_error));

%% Task 3
rule = @(u) 87 / sqrt(er + 1.41) * log(5.98 ./ (0.8 * u));
answer.ufail = fzero(@(u) rule(u) / thin(u) - (1 - given.limit), [1 7], optimset('TolX', 1e-5));
fprintf('formula within %.2f %%; the rule fails from u = %.2f\n', 100 * answer.worst, answer.ufail);

figure;
semilogx(u, 100 * book_error, 'o-', u, 100 * (rule(u) ./ answer.Zfield - 1), 's-');
ylim([-10 5]);
xlabel('w / h');
ylabel('error (%)');
legend('two-part formula', 'one-line rule', 'Location', 'southwest');

%% Task 4
made = @(w) eem_microstrip(w, given.h, given.t, er, 'etch', given.etch, 'mask', given.mask);
steps = {eem_microstrip(given.w, given.h, 0, er), eem_microstrip(given.w, given.h, given.t, er), ...
         eem_microstrip(given.w, given.h, given.t, er, 'etch', given.etch), made(given.w)};
answer.Zsteps = cellfun(impedance, steps);
fprintf('thin %.2f, thick %.2f, etched %.2f, masked %.2f ohm\n', answer.Zsteps);
figure;
eem_plot(steps{end});

%% Task 5
answer.width = eem_design(made, given.Z0, [0.5 5] * given.h, 'tol', 1e-6);
fprintf('width %.1f um\n', 1e6 * answer.width);

%% Task 6
sol = eem_solve(eem_microstrip(given.wide(1), given.wide(2), given.wide(3), er, 'sigma', Inf));
u = given.wide(1) / given.wide(2);
fn = (given.f / 1e9) * (given.wide(2) / 1e-3);
P1 = 0.27488 + (0.6315 + 0.525 ./ (1 + 0.0157 * fn).^20) * u - 0.065683 * exp(-8.7513 * u);
P2 = 0.33622 * (1 - exp(-0.03442 * er));
P3 = 0.0363 * exp(-4.6 * u) * (1 - exp(-(fn / 38.7).^4.97));
P4 = 1 + 2.751 * (1 - exp(-(er / 15.916)^8));
P = P1 .* P2 .* ((0.1844 + P3 * P4) .* fn).^1.5763;
answer.eeffbook = er - (er - sol.eeff) ./ (1 + P);
p = eem_rlgc(sol, given.f);
answer.eefffield = p.eeff;
fprintf('eeff rises from %.3f to %.3f; the formula is within %.2f %%\n', sol.eeff, p.eeff(end), ...
        100 * max(abs(answer.eeffbook ./ answer.eefffield - 1)));

figure;
plot(given.f / 1e9, answer.eefffield, 'o-', given.f / 1e9, answer.eeffbook, 's-', ...
     given.f([1 end]) / 1e9, sol.eeff * [1 1], 'k--');
xlabel('frequency (GHz)');
ylabel('eeff');
legend('solved', 'Kirschning and Jansen', 'static', 'Location', 'northwest');

selfcheck(6, answer);
