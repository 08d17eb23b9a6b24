% Assignment 6: a microstrip against textbook formulas. The tasks are in assignment6.md.
% Replace each [] with your work, and run the script as often as you like.
given = assignment_data(6);
answer = struct();
u = given.u;
er = given.er;

%% Task 1: the two-part formula, for each u
answer.Zbook = [];

%% Task 2: the solved field, for each u; see "help eem_microstrip"
% One line to start from: twice as wide as its substrate is high, and of no thickness.
example = eem_solve(eem_microstrip(2, 1, 0, er));
answer.Zfield = [];
answer.worst = [];

%% Task 3: where the one-line rule fails; plot the errors of both formulas
answer.ufail = [];

%% Task 4: [thin thick etched masked]
answer.Zsteps = [];

%% Task 5: the width to draw; see "help eem_design"
answer.width = [];

%% Task 6: eeff at each frequency, by formula and solved; see "help eem_rlgc"
answer.eeffbook = [];
answer.eefffield = [];

selfcheck(6, answer);
