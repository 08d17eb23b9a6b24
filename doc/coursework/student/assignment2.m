% Assignment 2: order of convergence and Richardson extrapolation. The tasks are in assignment2.md.
% Replace each [] with your work, and run the script as often as you like.
given = assignment_data(2);
answer = struct();
N = given.N;

%% Task 1: Table 1, a value for each N; see "help rectcoax" and "help eem_electrodes"
answer.Z = [];

%% Task 2: the observed orders, two fewer than there are N
answer.order = [];

%% Task 3: remove the term in 1/N; one value fewer than there are N
answer.once = [];

%% Task 4: remove the next term
answer.limit = [];

%% Task 5: explain the gap to the true impedance, and plot the errors
truth = rectcoax(given.a, given.b, given.c, given.d);
answer.corrected = [];

%% Task 6: the cost of brute force
answer.needed = [];

selfcheck(2, answer);
