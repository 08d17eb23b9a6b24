% Assignment 3: eccentricity and rotation. The tasks are in assignment3.md.
% Replace each [] with your work, and run the script as often as you like.
given = assignment_data(3);
answer = struct();

% One line to start from: the bar of the figures, moved to the right and not turned.
example = rectcoax(given.a, given.b, given.c, given.d, 'p', given.p(2));

%% Task 1: Fig. 4, a row for each angle and a column for each offset; plot it
answer.Z4 = [];

%% Task 2: Fig. 5, likewise
answer.Z5 = [];

%% Task 3: the exponent of a small offset
answer.power = [];

%% Task 4: the angle of the lowest Z0 at the largest offset; see "help fminbnd"
answer.lowest = [];

%% Task 5: the offset at which lying and standing give one Z0; see "help fzero"
answer.balance = [];

%% Task 6: the offset at which a turning bar first touches
answer.pmax = [];

selfcheck(3, answer);
