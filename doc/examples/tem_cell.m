% A TEM cell: the field at its test position for a given input power, and its usable band.

width = 0.5;      % inside the shield, m
height = 0.3;
septum = 0.36;    % its width; it lies midway between floor and roof
input_power = 1;  % W, into a matched load
position = [0, height / 4];

sol = eem_solve([eem_shield(eem_rect(width, height)), eem_signal(eem_rect(septum, 0))]);
volts = sqrt(input_power * sol.Z0);
fprintf('Z0 is %.2f ohm, so %g W puts %.3f V rms on the septum.\n', sol.Z0, input_power, volts);

[~, Ex, Ey] = eem_field(sol, position(1), position(2), 'volts', volts);
strength = hypot(Ex, Ey);
fprintf('The field at the test position is %.2f V/m rms; V/d would give %.2f.\n', ...
        strength, volts / (height / 2));

% The object under test may fill a third of the septum's width and of the space above it.
x = position(1) + linspace(-1, 1, 21) * septum / 6;
y = position(2) + linspace(-1, 1, 21)' * height / 12;
[~, Ex, Ey] = eem_field(sol, x, y, 'volts', volts);
decibels = 20 * log10(hypot(Ex(:), Ey(:)) / strength);
fprintf('Over the test volume it varies by %+.2f to %+.2f dB.\n', min(decibels), max(decibels));

% The cell's resonances lie above these cut-offs, by an amount that depends on its length.
[fc, modes] = eem_cutoff(sol, 3);
for k = 1:numel(modes)
  fprintf('A %s mode propagates above %.1f MHz.\n', modes(k).kind, fc(k) / 1e6);
end
fprintf('The usable band is 0 to %.1f MHz.\n', fc(1) / 1e6);
