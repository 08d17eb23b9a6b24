% What rectcoax does for both methods: options, sweeps, solutions and errors.

%!function failure = error_of(varargin)
%!  failure = struct('identifier', 'no error', 'message', '');
%!  try
%!    rectcoax(varargin{:});
%!  catch caught
%!    failure = caught;
%!  end
%!endfunction

%!shared both
%! both = {{}, {'electrodes', 200}};

%!test
%! a = [.1; .2];
%! p = [0 .1 .2];
%! er = cat(3, 1, 4);
%! for method = both
%!   [Z0, sol] = rectcoax(a, .3, .5, 1, 'p', p, 'er', er, method{1}{:});
%!   assert(size(Z0), [2 3 2]);
%!   assert(reshape([sol.Z0], size(sol)), Z0);
%!   for k = 1:12
%!     [i, j, m] = ind2sub([2 3 2], k);
%!     assert(Z0(k), rectcoax(a(i), .3, .5, 1, 'p', p(j), method{1}{:}) / sqrt(er(m)), -1e-13);
%!   end
%! end

%!test
%! for method = both
%!   [Z0, sol] = rectcoax(zeros(0, 1), [.1 .2 .3], .5, 1, method{1}{:});
%!   assert([size(Z0), size(sol)], [0 3 0 3]);
%!   assert(isfield(sol, 'section'));
%!   assert(rectcoax(.2, .3, .5, 1, 'alpha', [], method{1}{:}), []);
%! end

%!test
%! for method = both
%!   Z0 = rectcoax(2, 3, 5, 10, 'p', 1, method{1}{:});
%!   assert(rectcoax(int8(2), single(3), uint16(5), sparse(10), 'P', int32(1), method{1}{:}), Z0);
%!   assert(rectcoax(2, 3, 5, sparse(10), 'p', 1, method{1}{:}), Z0);
%!   assert(rectcoax(2, 3, 5, 10, 'p', 1, 'ETA0', 1, method{1}{:}), Z0 / 376.730313668, -1e-15);
%! end
%!assert(rectcoax(2, 3, 5, 10, 'Method', 'CONVERGED'), rectcoax(2, 3, 5, 10))

%!test
%! % The dashes of Tables 7 and 10, at scales that round the sum either way.
%! for method = both
%!   for dash = [.6 .2; .7 .15; .7 .2; .8 .1; .8 .15; .8 .2]'
%!     for u = [1, 1e-3, 0.3, 7, 25.4]
%!       failure = error_of(.2 * u, dash(1) * u, .5 * u, u, 'p', dash(2) * u, method{1}{:});
%!       assert(failure.identifier, 'eem:geometry');
%!     end
%!   end
%! end

%!test
%! for method = both
%!   for bad = {{'p', 3}, {'s', .2}, {'alpha', 1, 's', .1}}
%!     assert(error_of(.2, .3, .5, 1, bad{1}{:}, method{1}{:}).identifier, 'eem:geometry');
%!   end
%!   assert(error_of(2, 3, .5, 1, method{1}{:}).identifier, 'eem:geometry');
%!   assert(strncmp(error_of(.2, .3, .5, 1, 'p', [0 .1 .4], method{1}{:}).message, ...
%!                  'rectcoax: member 3 ', 19));
%!   [Z0, sol] = rectcoax(.2, .3, .5, 1, 'p', [0 .4 .1], 'invalid', 'NaN', method{1}{:});
%!   assert(isnan([Z0; sol.C; sol.err]), logical(repmat([0 1 0], 3, 1)));
%!   assert(rectcoax(.2, .3, .5, 1, 'p', .4, 'invalid', 'nan', method{1}{:}), NaN);
%! end

%!test
%! % A sweep of several batches; the impossible members keep it quick.
%! p = repmat(0.4, 1, 5000);
%! p([1 2049 5000]) = [0 .1 .2];
%! Z0 = rectcoax(.2, .3, .5, 1, 'p', p, 'invalid', 'nan');
%! assert(find(~isnan(Z0)), [1 2049 5000]);
%! assert(Z0([1 2049 5000]), [48.545666707 48.038760236 45.446937825], -1e-8);
%!error <rectcoax: member 2050 > rectcoax(.2, .3, .5, 1, 'p', [zeros(1, 2049), .4], 'tol', 1e-2);

%!test
%! for bad = {NaN, Inf, -1, 1i, 'a', {1}, true, struct(), @sin}
%!   for k = 1:4
%!     dimensions = {.2, .3, .5, 1};
%!     dimensions(k) = bad;
%!     failure = error_of(dimensions{:});
%!     assert(failure.identifier, 'eem:argument');
%!     assert(failure.message(1:14), ['rectcoax: ' char('a' + k - 1) ' is']);
%!   end
%!   for name = {'er', 'tol', 'eta0', 'radius', 'tand', 'electrodes', 'counts', 'method', 'invalid'}
%!     assert(error_of(.2, .3, .5, 1, name{1}, bad{1}).identifier, 'eem:argument');
%!   end
%! end

%!test
%! [~, sol] = rectcoax(.2, .3, .5, 1, 'p', .1, 's', .02, 'alpha', .3, 'radius', .05, 'er', 2, ...
%!                     'tand', [0 1e-3], 'sigma', 1e7, 'roughness', 1e-6, 'tol', 1e-9);
%! metal = {'sigma', 1e7, 'roughness', 1e-6};
%! bar = eem_rect(.3, .2, 'center', [.1 .02], 'angle', .3, 'radius', .05);
%! section = [eem_shield(eem_rect(1, .5), metal{:}), eem_signal(bar, metal{:}), ...
%!            eem_dielectric(eem_layer(-Inf, Inf), 2, 'tand', 1e-3)];
%! general = eem_solve(section, 'tol', 1e-9);
%! assert(isequal(sol(2).section, section));
%! assert(fieldnames(sol), fieldnames(general));
%! assert([sol(2).Z0, sol(2).C, sol(2).L, sol(2).eeff], ...
%!        [general.Z0, general.C, general.L, general.eeff], -2e-9);
%! [~, empty_line] = rectcoax(.2, .3, .5, 1);
%! assert({empty_line.section.role}, {'shield', 'signal'});

%!error <rectcoax: d is missing> rectcoax(.2, .3, .5);
%!error <rectcoax: b\(2\) is -1> rectcoax(.2, [.3 -1], .5, 1);
%!error <a has size \[1 2\] and p has size \[1 3\]> rectcoax([.1 .2], .3, .5, 1, 'p', [0 .1 .2]);
%!error <unknown option 'q'.*'alpha'> rectcoax(.2, .3, .5, 1, 'q', 1);
%!error <'tand'> rectcoax(.2, .3, .5, 1, 'er', 2 - 0.1i);
%!error <'radius' belongs to the converged>
%! rectcoax(.2, .3, .5, 1, 'radius', .01, 'electrodes', 99);
%!error <'electrodes' belongs to the classic>
%! rectcoax(.2, .3, .5, 1, 'method', 'converged', 'electrodes', 99);
%!error id=eem:tooLarge rectcoax(.2, .3, .5, 1, 'p', zeros(1e5, 1), 's', zeros(1, 1e5));
