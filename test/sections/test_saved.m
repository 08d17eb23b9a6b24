% Files that earlier versions saved still open, and so does whatever this version saves.

%!shared old
%! old = load(project_file('test', 'data', 'saved-by-1.0.0.mat'));

%!test
%! % The section has every kind of shape and every role, and is the bar on a post in disguise.
%! kinds = cellfun(@(shape) {shape.kind}, {old.section.shape});
%! assert (unique(kinds), {'circle', 'layer', 'polygon', 'rect', 'strip'})
%! assert (unique({old.section.role}), {'dielectric', 'ground', 'shield', 'signal'})
%! assert_solves(old.section, 39.52885188);

%!test
%! % Old parts join new ones.
%! assert_solves([old.section, eem_dielectric(eem_layer(-Inf, Inf), 4)], 41.078984184 / 2);

%!test
%! % The solution is of eem_coax(2e-3, 4e-3, 'er', 2.1).
%! assert (all(isfield(eem_solve(old.sol.section), fieldnames(old.sol))))
%! assert (eem_field(old.sol, 1.5e-3, 0), log(4 / 3) / log(2), 1e-8)
%! assert_solves(old.sol.section, exact_impedance('coax', 2, 4, 0) / sqrt(2.1));

%!test
%! sol = eem_solve(eem_cpw(1, 0.5, 1, 0.1, 4, 'gap', 1, 'etch', 0.05), 'tol', 1e-4);
%! file = tempname();
%! remove = onCleanup(@() delete(file));
%! for format = {'-v6', '-v7', '-binary', '-text'}
%!   save(format{1}, file, 'sol');
%!   loaded = load(file);
%!   assert (loaded.sol, sol)
%! end

%!test
%! % Named lines and their solutions, as release 1.0.0 wrote them: the same calls give the same
%! % sections, which solve alike, and old and new join in [ ].
%! saved = load(project_file('test', 'data', 'lines-saved-by-1.0.0.mat'));
%! sections = {eem_cpw(1e-3, .5e-3, 1e-3, 1e-4, 4, 'gap', 1e-3, 'etch', 5e-5, 'tand', .01, ...
%!                     'mask', [2e-5 3.5 .02], 'roughness', 1e-6, 'backed', true), ...
%!             eem_stripline(1e-3, 1e-3, 0, 2.2, 'gap', 5e-4, 'sigma', Inf), ...
%!             eem_slabline(1e-3, 3e-3, 'gap', 1e-3, 'er', 2), ...
%!             eem_microstrip(3e-3, 1.6e-3, 35e-6, 4.4, 'mask', [2e-5 3.5])};
%! assert (sections, saved.sections)
%! sols = [saved.sols; eem_solve(saved.sections)];
%! for k = 1:size(sols, 2)
%!   assert (impedance_error(sols(2, k).Z0, sols(1, k).Z0) <= sols(1, k).err + sols(2, k).err)
%! end
%! [~, bar] = rectcoax(2e-3, 4e-3, 5e-3, 10e-3);
%! assert (size([saved.bar, bar]), [1 2])
%! % The saved mode is TE11 of a coax, whose Hz changes sign across the axis.
%! [~, mode] = eem_cutoff(eem_coax(2e-3, 4e-3), 1);
%! assert (size([saved.modes, mode]), [1 2])
%! Hz = eem_mode_field(saved.modes, 1.5e-3 * [1 0 -1 0], 1.5e-3 * [0 1 0 -1]);
%! assert (Hz(1:2), -Hz(3:4), 1e-2)
%! assert (norm(Hz(1:2)) > 1)

%!test
%! % New kinds of part join old ones, and are saved whole.
%! tube = eem_hollow(eem_circle(1.6e-3), eem_circle(1.2e-3));
%! added = [eem_floating({tube, tube}, 'mur', [1 50], 'huray', [1e-6 2]), ...
%!          eem_dielectric(eem_circle(1e-4), 11.9, 'sigma', 10)];
%! sol = assert_solves([old.sol.section, added], exact_impedance('coax', 2, 3, 0) / sqrt(2.1));
%! sol = [old.sol, sol];
%! file = tempname();
%! remove = onCleanup(@() delete(file));
%! for format = {'-v6', '-v7', '-binary', '-text'}
%!   save(format{1}, file, 'sol');
%!   loaded = load(file);
%!   assert (loaded.sol, sol)
%! end
