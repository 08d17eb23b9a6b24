% Assignment 1: build Eq. 10 yourself. The tasks are in assignment1.md.
% Replace each [] with your work, and run the script as often as you like.
given = assignment_data(1);
answer = struct();
c0 = 299792458;
eps0 = 8.8541878128e-12;
e = eem_electrodes(given.a, given.b, given.c, given.d, 'p', given.p, 'alpha', given.alpha, ...
                   'electrodes', given.electrodes);
n = numel(e.x);

%% Task 1: the potential coefficients, from e.x, e.y and e.radius
answer.P = [];

%% Task 2: the bordered matrix; compare it with eem_matrix
answer.A = [];

%% Task 3: solve, and plot the charges; e.conductor is 1 on the bar and 0 on the shield
answer.q = [];
answer.phi0 = [];

%% Task 4: capacitance and impedance
answer.C = [];
answer.Z0 = [];

%% Task 5: a round line of your own wires
theta = 2 * pi * (1:given.wires)' / given.wires;
answer.Zring = [];

%% Task 6: the best radius, over the strip's width
answer.ratio = [];

selfcheck(1, answer);
