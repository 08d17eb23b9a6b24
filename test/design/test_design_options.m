% The options and result fields of eem_design and eem_tolerance that the other suites leave out.

%!function value = counted(x)
%!  fprintf('.');
%!  value = exp(x);
%!endfunction

%!shared eta0, c0, quantities, pair
%! eta0 = 376.730313668;
%! c0 = 299792458;
%! wire = @(radius, x, y) eem_signal(eem_circle(radius, 'center', [x y]));
%! pair = @(x) [wire(1e-5, 0, 1), wire(5e-5, x, 2), eem_ground(eem_layer(-Inf, 0))];
%! Z = eta0 * thin_wire_matrix([1i, 0.8 + 2i], [1e-5 5e-5]);
%! quantities = {'Zdiff', [1 -1] * Z * [1; -1]; 'Zodd', [1 -1] * Z * [1; -1] / 2
%!               'Zcomm', sum(Z(:)) / 4; 'Zeven', sum(Z(:)) / 2};

%!test % each quantity of an unequal pair leads back to its spacing
%! for row = quantities'
%!   assert(eem_design(pair, row{2}, [0.1 3], 'quantity', row{1}), 0.8, -1e-5);
%!   assert(eem_tolerance(pair, 0.8, 0, 'quantity', row{1}, 'samples', 0).nominal, row{2}, -1e-8);
%! end

%!test % and each of a coax to its diameter
%! for row = {'C', 4 * pi / (eta0 * c0 * log(3)); 'L', eta0 / (2 * pi * c0) * log(3)}'
%!   assert(eem_design(@(d) eem_coax(1, d, 'er', 2), row{2}, [2 9], 'quantity', row{1}), 3, -1e-7);
%! end

%!test % 'tol' bounds the miss and decides the work; info.solves counts the calls
%! dots = evalc('[loose, value, few] = eem_design(@counted, 5, [0 9], ''tol'', 1e-2);');
%! assert([few.solves, few.value, value], [numel(dots), exp(loose), exp(loose)]);
%! [tight, ~, many] = eem_design(@exp, 5, [0 9], 'tol', 1e-12);
%! assert(abs(exp([loose, tight]) / 5 - 1) <= [1e-2, 1e-12]);
%! assert(few.solves < many.solves);

%!test % 'tol' is that of each solve too; samples need no less than 1e-6
%! [~, sol] = eem_design(@(d) eem_coax(1, d), 50, [2 9], 'tol', 1e-3);
%! assert(sol.tol > 1e-5 && sol.tol <= 1e-3);
%! for tol = [1e-3, 1e-9]
%!   t = eem_tolerance(@(d) eem_coax(1, d), 3, 0.1, 'tol', tol, 'samples', 2, ...
%!                     'quantity', @(sol) sol.tol);
%!   assert([t.nominal; t.values], [tol; max(tol, 1e-6) * [1; 1]]);
%! end

%!test % the statistics are those of the samples, which fill each parameter's own range
%! t = eem_tolerance(@(x) 2 * x(1) - x(2), [5 1], [0.5 2], 'limits', [8 9.5]);
%! values = t.samples * [2; -1];
%! assert(size(t.samples), [1000 2]);
%! assert([min(t.samples); max(t.samples)], [4.5 -1; 5.5 3], 0.03);
%! assert([t.values; t.mean; t.std; t.yield; t.impossible], ...
%!        [values; mean(values); std(values); mean(values >= 8 & values <= 9.5); 0], 1e-12);
%! assert([t.worstAt, t.worst(:), t.sensitivity(:)], [4.5 3 6 2; 5.5 -1 12 -1], 1e-6);
%! assert(t.samples, eem_tolerance(@sum, [5 1], [0.5 2], 'seed', 1).samples);

%!test % every bit of the seed counts
%! first = @(seed) eem_tolerance(@(x) x, 0, 1, 'seed', seed, 'samples', 1).samples;
%! assert(numel(unique(arrayfun(first, [0, 2.^(0:31)]))), 33);

%!assert(eem_tolerance(@round, 3, 0.4, 'limits', [3 3], 'samples', 9).yield, 1) % limits are good

%!test % impossible samples are left out of the mean and the deviation
%! warning('off', 'eem:impossible', 'local');
%! t = eem_tolerance(@(x) x + 0 / (x < 6), 5, 3, 'samples', 50);
%! possible = t.samples(t.samples < 6);
%! assert([t.mean, t.std], [mean(possible), std(possible)], -1e-13);

%!warning id=eem:accuracy
%! % The target is met exactly, but rounding keeps the solver from tol across so narrow a gap.
%! eem_design(@(er) eem_coax(1, 1 + 1e-6, 'er', er), 2, [2 3], 'tol', 1e-12, ...
%!            'quantity', @(sol) sol.section(end).er);
