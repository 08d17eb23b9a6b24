% Assignment 5, worked: a coupled-bar directional coupler.
given = assignment_data(5);
answer = struct();
c0 = 299792458;

%% Task 1
k = 10^(-given.coupling / 20);
answer.Zmodes = given.Z0 * sqrt([(1 - k) / (1 + k), (1 + k) / (1 - k)]);
fprintf('Zodd %.2f, Zeven %.2f ohm\n', answer.Zmodes);

%% Task 2
inside = eem_rect(given.box(1), given.box(2));
signal = @(w, x) eem_signal(eem_rect(w, given.t, 'center', [x 0]));
coupler = @(w, gap) [eem_shield(inside), eem_dielectric(inside, given.er, 'tand', given.tand), ...
                     signal(w, -(w + gap) / 2), signal(w, (w + gap) / 2)];
[answer.bars, sol] = eem_design(coupler, answer.Zmodes, [1e-3 10e-3; 0.1e-3 8e-3], ...
                                'quantity', {'Zodd', 'Zeven'});
figure;
eem_plot(sol, 'geometry');

%% Task 3
answer.len = c0 / (4 * given.f0 * sqrt(given.er));
fprintf('width %.3f, gap %.3f, length %.2f mm\n', 1e3 * answer.bars, 1e3 * answer.len);

%% Task 4
answer.S = eem_sparams(sol, given.f, answer.len, 'Zref', given.Z0);
dB = 20 * log10(abs(squeeze(answer.S(:, 1, :))));

figure;
plot(given.f / 1e9, dB');
ylim([-110 10]);
xlabel('frequency (GHz)');
ylabel('level (dB)');
legend('S11', 'S21', 'S31', 'S41', 'Location', 'eastoutside');

%% Task 5
% The coupled wave runs backwards, so it leaves at the near end of the other bar.
answer.ports = [3 2 4];

%% Task 6
% The response is even about f0, so one edge will do.
rising = given.f <= given.f0;
edge = interp1(dB(2, rising), given.f(rising), -given.coupling - 1, 'pchip');
answer.bandwidth = 2 * (given.f0 - edge) / given.f0;
fprintf('1 dB bandwidth %.3f of f0\n', answer.bandwidth);

%% Task 7
answer.file = [tempname() '.s4p'];
eem_touchstone(answer.file, given.f, answer.S, 'Zref', given.Z0, 'unit', 'GHz', ...
               'comment', 'Coupled bars: 1 input, 2 coupled, 3 through, 4 isolated');
fprintf('wrote %s\n', answer.file);

selfcheck(5, answer);
