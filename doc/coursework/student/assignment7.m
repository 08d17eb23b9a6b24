% Assignment 7: skin and proximity effect. The tasks are in assignment7.md.
% Replace each [] with your work, and run the script as often as you like.
given = assignment_data(7);
answer = struct();
mu0 = 4e-7 * pi;

%% Task 1: the resistance at DC, and the skin depth at each frequency
answer.Rdc = [];
answer.depth = [];

%% Task 2: wires far apart, from the formula
answer.Ralone = [];

%% Task 3: the real line; see "help eem_rlgc"
% One wire to start from. The other is an eem_ground.
wire = eem_signal(eem_circle(given.d / 2, 'center', [-given.s / 2, 0]), 'sigma', given.sigma);
answer.R = [];

%% Task 4: where the resistance has doubled
answer.fdouble = [];

%% Task 5: the inductance, [at DC, at very high frequency]
answer.Lends = [];

%% Task 6: a trace over its ground; see "help eem_rect"
answer.Rboard = [];

selfcheck(7, answer);
