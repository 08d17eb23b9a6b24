% Assignment 5: a coupled-bar directional coupler. The tasks are in assignment5.md.
% Replace each [] with your work, and run the script as often as you like.
given = assignment_data(5);
answer = struct();
c0 = 299792458;

%% Task 1: [Zodd Zeven]
answer.Zmodes = [];

%% Task 2: [width gap]; see "help eem_signal", "help eem_rect" and "help eem_design"
% The filled box, to which you append two signals:
inside = eem_rect(given.box(1), given.box(2));
housing = [eem_shield(inside), eem_dielectric(inside, given.er, 'tand', given.tand)];
answer.bars = [];

%% Task 3: the coupled length
answer.len = [];

%% Task 4: the scattering matrices, and a plot; see "help eem_sparams"
answer.S = [];

%% Task 5: [through coupled isolated]
answer.ports = [];

%% Task 6: the 1 dB bandwidth over f0
answer.bandwidth = [];

%% Task 7: write the file, and give its name; see "help eem_touchstone"
answer.file = [];

selfcheck(5, answer);
