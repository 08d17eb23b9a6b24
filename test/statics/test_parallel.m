% Results are the same on any number of threads, alone or in a batch, and in other processes:
% bit for bit below 700 unknowns, and to 1e-11 from there, where OpenBLAS's threaded factorisation
% adds in another order.

%!function [small, large] = on_threads (count)
%!  code = ['Z = rectcoax(.2, .3, .5, 1, ''p'', linspace(0, .3, 40), ''alpha'', .4);', ...
%!          'sol = eem_solve({eem_microstrip(1, 1, .1, 4), post_section(3)});', ...
%!          'V = eem_field(sol(2), linspace(-.5, .5, 60), linspace(-.25, .25, 30)'');', ...
%!          'bus = eem_solve(bus_section(12, 1), ''tol'', 1e-6);', ...
%!          'layered = eem_solve(bus_section(12, 4), ''tol'', 1e-6);', ...
%!          'fprintf(''%.17g\n'', Z, sol.Z0, sol.err, V, bus.Z0, layered.Z0);'];
%!  threads = sprintf('OMP_NUM_THREADS=%d OPENBLAS_NUM_THREADS=%d', count, count);
%!  values = sscanf(in_new_octave(code, threads), '%f');
%!  small = values(1:40 + 4 + 1800);
%!  large = reshape(values(numel(small) + 1:end), 12, 24);
%!endfunction

%!test
%! [small, large] = on_threads(1);
%! for count = [2 5]
%!   [threaded_small, threaded_large] = on_threads(count);
%!   assert (threaded_small, small)
%!   assert (threaded_large, large, 1e-11 * min(diag(large(:, 13:24))))
%! end

%!test
%! sections = arrayfun(@(seed) {random_section(seed, seed > 6)}, reshape(1:12, 3, 4));
%! together = eem_solve(sections, 'tol', 1e-4);
%! for k = 1:numel(sections)
%!   alone = eem_solve(sections{k}, 'tol', 1e-4);
%!   assert (together(k).section, alone.section)
%!   assert (together(k).unknowns, alone.unknowns)
%!   assert (impedance_error(together(k).Z0, alone.Z0) <= 1e-11 * (alone.unknowns >= 700))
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
