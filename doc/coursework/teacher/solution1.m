% Assignment 1, worked: build Eq. 10 yourself.
given = assignment_data(1);
answer = struct();
c0 = 299792458;
eps0 = 8.8541878128e-12;
e = eem_electrodes(given.a, given.b, given.c, given.d, 'p', given.p, 'alpha', given.alpha, ...
                   'electrodes', given.electrodes);
n = numel(e.x);

%% Task 1
% A column minus a row gives every pair. The diagonal, 0 so far, takes the radius squared.
squared = (e.x - e.x').^2 + (e.y - e.y').^2 + diag(e.radius.^2);
answer.P = -log(squared) / (4 * pi * eps0 * given.er);

%% Task 2
answer.A = [answer.P, ones(n, 1); ones(1, n), 0];
reference = eem_matrix(e, 'er', given.er);
fprintf('A differs from eem_matrix by %.0e\n', norm(answer.A - reference, 1) / norm(reference, 1));

%% Task 3
% P is near 1e10 and the border is 1, which backslash takes for a singular matrix. Solving for
% q / epsilon, in volts like phi0, gives all entries one size.
epsilon = eps0 * given.er;
x = [answer.P * epsilon, ones(n, 1); ones(1, n), 0] \ [given.U * e.conductor; 0];
answer.q = epsilon * x(1:n);
answer.phi0 = x(end);

figure;
plot(1e12 * answer.q, '.-');
xlabel('electrode');
ylabel('charge (pC/m)');

%% Task 4
answer.C = sum(answer.q(e.conductor == 1)) / given.U;
answer.Z0 = sqrt(given.er) / (c0 * answer.C);
fprintf('C = %.2f pF/m, Z0 = %.3f ohm\n', 1e12 * answer.C, answer.Z0);

%% Task 5
theta = 2 * pi * (1:given.wires)' / given.wires;
R = repelem(given.ring(:), given.wires);
strip = 2 * pi * R / given.wires;
rings = @(ratio) struct('x', R .* cos([theta; theta]), 'y', R .* sin([theta; theta]), ...
                        'radius', ratio * strip, 'conductor', double(R == given.ring(1)));
impedance = @(wires) 1 / (c0 * sum(wires.conductor .* eem_charges(wires, 1)));
answer.Zring = impedance(rings(1 / 4));
exact = log(given.ring(2) / given.ring(1)) / (2 * pi * eps0 * c0);
fprintf('rings %.3f ohm, exact %.3f ohm\n', answer.Zring, exact);

%% Task 6
answer.ratio = fzero(@(ratio) impedance(rings(ratio)) - exact, [0.05 0.45]);
fprintf('best radius = strip / %.4f\n', 1 / answer.ratio);

selfcheck(1, answer);
