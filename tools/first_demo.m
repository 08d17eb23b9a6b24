% What `make demo` shows.

fprintf('A bar 0.2 x 0.3 in a shield 0.5 x 1, offset by (0.2, 0.05) and turned by 30 degrees:\n');
bar_line = {0.2, 0.3, 0.5, 1, 'p', 0.2, 's', 0.05, 'alpha', pi / 6};
[Z0, sol] = rectcoax(bar_line{:});
fprintf('  converged  Z0 = %.6f ohm, relative error below %.1g\n', Z0, sol.err);
[Z0, classic] = rectcoax(bar_line{:}, 'method', 'classic');
fprintf('  classic    Z0 = %.6f ohm, relative error %.1g with %d electrodes\n\n', ...
        Z0, classic.err, numel(classic.electrodes.x));

eem_table(3);

picture = fullfile(pwd(), 'build', 'demo.png');
save_picture(picture, [800 440], @() eem_plot(sol, 'field'));
fprintf('\nThe field of the first line is drawn in %s\n', picture);
