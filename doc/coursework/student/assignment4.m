% Assignment 4: a 50 ohm square coax. The tasks are in assignment4.md.
% Replace each [] with your work, and run the script as often as you like.
given = assignment_data(4);
answer = struct();

%% Task 1: the bar's side; see "help eem_design"
answer.side = [];

%% Task 2: the slope; see "help eem_tolerance"
% The line as built, for x = [side, shield, p, s, alpha]:
built = @(x) rectcoax(x(1), x(1), x(2), x(2), 'p', x(3), 's', x(4), 'alpha', x(5));
answer.slope = [];

%% Task 3: the worst case, [lowest highest]
answer.worst = [];

%% Task 4: the yield, and a histogram
answer.yield = [];

%% Task 5: the loss; see "help eem_rlgc"
answer.loss = [];

%% Task 6: the usable band; see "help eem_cutoff"
answer.band = [];

%% Task 7: the largest shield for a wider band
answer.largest = [];

selfcheck(4, answer);
