% Results are the same on any number of threads, alone or in a batch, and in other processes.

%!test
%! code = ['Z = rectcoax(.2, .3, .5, 1, ''p'', linspace(0, .3, 40), ''alpha'', .4);', ...
%!         'sol = eem_solve({eem_microstrip(1, 1, .1, 4, ''gap'', 1), post_section(3)});', ...
%!         'bus = eem_solve(bus_section(12, 1), ''tol'', 1e-6);', ...
%!         'layered = eem_solve(bus_section(4, 4), ''tol'', 1e-6);', ...
%!         'V = eem_field(sol(2), linspace(-.5, .5, 60), linspace(-.25, .25, 30)'');', ...
%!         'fprintf(''%.17g\n'', Z, sol.Z0, sol.err, bus.Z0, layered.Z0, V);'];
%! on = @(n) sscanf(in_new_octave(code, ...
%!                                sprintf('OMP_NUM_THREADS=%d OPENBLAS_NUM_THREADS=%d', n, n)), ...
%!                  '%f');
%! one = on(1);
%! assert (numel(one), 40 + 5 + 2 + 144 + 16 + 1800)
%! assert (on(2), one)
%! assert (on(5), one)

%!test
%! sections = arrayfun(@(seed) {random_section(seed, seed > 6)}, reshape(1:12, 3, 4));
%! together = eem_solve(sections, 'tol', 1e-4);
%! for k = 1:numel(sections)
%!   assert (together(k), eem_solve(sections{k}, 'tol', 1e-4))
%! end

%!test
%! % The threaded sweep comes first: workers must start even after OpenMP has.
%! pkg load parallel
%! widths = num2cell(linspace(0.5, 3, 6));
%! here = eem_solve(cellfun(@(w) {eem_microstrip(w, 1.6, 0.035, 4.4)}, widths), 'tol', 1e-5);
%! job = @(w) eem_solve(eem_microstrip(w, 1.6, 0.035, 4.4), 'tol', 1e-5);
%! there = parcellfun(2, job, widths, 'UniformOutput', false, 'VerboseLevel', 0);
%! parcellfun_set_nproc(0);
%! assert ([there{:}], here)
