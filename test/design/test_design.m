% Tests of eem_design, against closed forms.

%!function Z = cohn(w, gap)
%!  k = tanh(pi * w / 2) * tanh(pi * (w + gap) / 2).^[-1 1];
%!  Z = 376.730313668 / 4 * ellipke(1 - k.^2) ./ ellipke(k.^2);
%!endfunction

%!shared ratio, pair
%! ratio = @(Z0) exp(2 * pi * Z0 / 376.730313668);
%! pair = @(w, gap) eem_stripline(w, 1, 0, 1, 'gap', gap);

%!test % about ten solves, also where an end is a short circuit or no shape at all
%! for bracket = [1 6; 6 1; 0.01 7; 0 7; 1 9]'
%!   [di, sol, info] = eem_design(@(di) eem_coax(di, 7), 50, bracket);
%!   assert([di, sol.Z0, info.value], [7 / ratio(50), 50, 50], -1e-8);
%!   assert(info.solves <= 12);
%! end

%!test % Bowman's square coax, from a number and from a solution
%! [side, Z0] = eem_design(@(a) rectcoax(a, a, 1, 1), 36.8113060, [0.1 1]);
%! assert([side, Z0], [0.5, 36.8113060], -1e-8);
%! [er, sol] = eem_design(@(er) nthargout(2, @rectcoax, .5, .5, 1, 1, 'er', er), 3, [1 9], ...
%!                        'quantity', 'EEFF');
%! assert([er, sol.Z0], [3, 36.8113060 / sqrt(3)], -1e-8);

%!test % close to an impossible end
%! assert(eem_design(@(di) eem_coax(di, 7), 0.1, [1 20]), 7 / ratio(0.1), -1e-9);

%!test % a named quantity, and a function of the solution
%! gap = eem_design(@(gap) pair(1, gap), 100, [0 2], 'quantity', 'zdiff');
%! assert(2 * cohn(1, gap)(1), 100, -1e-8);
%! outer = eem_design(@(d) eem_coax(1, d), 3e-7, [1 9], 'quantity', @(sol) sol.L);
%! assert(outer, ratio(3e-7 * 299792458), -2e-8);

%!test % couplers from 6 to 30 dB
%! for c = 10.^(-[6 10 20 30] / 20)
%!   Z = 50 * sqrt((1 + c) / (1 - c)).^[-1 1];
%!   [x, sol, info] = eem_design(pair, Z, [0.1 5; 1e-5 3], 'quantity', {'Zodd', 'Zeven'});
%!   assert([cohn(x(1), x(2)), sol.Zodd, sol.Zeven], [Z Z], -1e-8);
%!   assert(info.solves <= 25);
%! end

%!test % brackets from zero, for a gap or a diameter far below their other end
%! [x, ~, info] = eem_design(pair, [20.7 120.7], [0 5; 0 5], 'quantity', {'Zodd', 'Zeven'});
%! assert(cohn(x(1), x(2)), [20.7 120.7], -1e-8);
%! assert(info.solves <= 25);
%! assert(eem_design(@(di) eem_coax(di, 7e-3), 50, [0 1]), 7e-3 / ratio(50), -1e-8);

%!test % the middle of the bracket is impossible
%! x = eem_design(@(x) eem_coax(x(1), 1, 'er', x(2)), [50 2], [0.01 900; 1 10], ...
%!                'quantity', {'Z0', 'eeff'});
%! assert(x, [1 / ratio(50 * sqrt(2)), 2], -3e-8);

%!test % the ends lie on one side of the target, which is met between them
%! offset = eem_design(@(o) eem_coax(1, 3, 'offset', o), 65, [-0.9 0.8]);
%! assert(ratio(65), exp(acosh((10 - 4 * offset^2) / 6)), -2e-8);

%!assert(eem_design(@(x) exp(x) - 2, 0, [0 50]), log(2), 1e-8)
%!assert(eem_design(@sqrt, 3, int8([-100 100])), 9, -2e-8)
%!assert(eem_design(@(x) x, 2, [1 2]), 2)
%!assert(eem_design(@(x) [sum(x), prod(x), x(1)], [6 6 1], [0 1.5; 1 2.4; 2.6 9]), [1 2 3], 1e-6)

%!warning id=eem:accuracy eem_design(@(x) round(x * 1e6) / 1e6, 1.0000004, [0 2]);
%!error <out of reach; the bracket gives 9.24\d* to 116.6\d*;>
%! eem_design(@(di) eem_coax(di, 7), 200, [1 6]);
%!error <gives 3.31 to 5;> eem_design(@(x) 5 - (x - 0.3)^2, 6, [-1 1])
%!error <out of reach> eem_design(@cohn, [55 45], [0.1 5; 0.01 3])
%!error <in a jump> eem_design(@floor, 2.5, [1 5])
%!error <no point tried in the bracket is possible; at 8.5>
%! eem_design(@(d) eem_coax(d, 7), 50, [8 9])
%!error <unknown option 'epsilon'> eem_design(@(d) eem_coax(d, 7, 'epsilon', 2), 50, [1 6])
%!error <my own> eem_design(@(x) error('my:id', 'my own'), 1, [0 1])
%!error <Z0 is not one number> eem_design(@(gap) pair(1, gap), 50, [0.1 1])
%!error <no other 'quantity'> eem_design(@(x) x, 1, [0 2], 'quantity', 'Zdiff')
%!error <must return a section or a number> eem_design(@(x) 'text', 1, [0 2])
%!error <must be a function handle> eem_design(5, 1, [0 2])
%!error <a row \[lo hi\]> eem_design(pair, [40 60], [0.1 1])
