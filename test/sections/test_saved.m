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
