% Tests of eem_tolerance, against closed forms and the binomial law.

%!function check_worst(fun, n, expected)
%!  t = eem_tolerance(fun, zeros(1, n), 1, 'samples', 0);
%!  assert(t.worst, expected, 1e-6);
%!  assert([fun(t.worstAt(1, :)), fun(t.worstAt(2, :))], t.worst);
%!  assert(all(abs(t.worstAt(:)) <= 1));
%!endfunction

%!test % the paper's question: a centred bar has no slope in offset or rotation, yet Z0 falls
%! line = @(x) rectcoax(x(1), .4, .5, 1, 'p', x(2), 's', x(3), 'alpha', x(4));
%! t = eem_tolerance(line, [.2 0 0 0], [.002 .02 .02 .05], 'samples', 50);
%! assert(t.sensitivity(2:4), [0 0 0], 1e-4);
%! corners = [line([.202 .02 .02 .05]), line([.202 .02 .02 -.05])];
%! assert(t.worst, [min(corners), line([.198 0 0 0])], -1e-7);
%! assert(all(t.values > t.worst(1) & t.values < t.worst(2)));

%!test % sections, against eccentric coax
%! Z0 = @(di, outer, o) 376.730313668 / (2 * pi) * acosh((di.^2 + outer.^2 - 4 * o.^2) ./ ...
%!                                                       (2 * di .* outer));
%! t = eem_tolerance(@(di, outer, o) eem_coax(di, outer, 'offset', o), [3; 7; 0], [.03 0 .2], ...
%!                   'samples', 200);
%! assert([t.nominal, t.worst], [Z0(3, 7, 0), Z0(3.03, 7, .2), Z0(2.97, 7, 0)], -1e-8);
%! assert(t.sensitivity, 376.730313668 / (2 * pi) * [-1 / 3; 1 / 7; 0], 1e-4);
%! assert(t.values, Z0(t.samples(:, 1), 7, t.samples(:, 3)), -1e-6);

%!test % another quantity
%! t = eem_tolerance(@(er) eem_coax(1, 2, 'er', er), 3, 0.5, 'quantity', 'eeff', 'samples', 0);
%! assert([t.sensitivity, t.worst], [1 2.5 3.5], 1e-6);
%! assert([t.yield, t.std, t.interval], [NaN NaN 0 1]);

%!test check_worst(@(x) x(1) * x(2), 2, [-1 1]);
%!test check_worst(@(x) x(3) - (x(1) - 0.3)^2 - (x(2) + 0.21)^2, 3, [-4.1541 1]);
%!test check_worst(@(x) -100 * (x(1) - x(2) - 0.1)^2 - (x(1) + x(2) - 0.7)^2, 2, [-441.49 0]);
%!test check_worst(@(x) sin(5 * x(1) + 1) * cos(3 * x(2) + 0.3), 2, [-1 1]);
%!test check_worst(@(x) sum((x - (1:12) / 20).^2), 12, [0, sum((1 + (1:12) / 20).^2)]);
%!test check_worst(@(x) 3, 2, [3 3]);
%!assert(eem_tolerance(@(x) x^2, 3, 0).worst, [9 9])

%!test % two uniform parameters sum to a triangle; normal ones have three deviations in reach
%! t = eem_tolerance(@sum, [1 2], 1, 'limits', [2 4], 'samples', 10000);
%! assert([t.yield, t.mean, t.std], [3 / 4, 3, sqrt(2 / 3)], 0.02);
%! t = eem_tolerance(@sum, [0 0], [9 12], 'limits', [-5 5], 'samples', 10000, ...
%!                   'distribution', 'Normal');
%! assert([t.yield, t.std / 5, t.worst], [erf(sqrt(0.5)), 1, -21, 21], 0.02);

%!test % the ends of the interval leave the stated tails of the binomial law
%! t = eem_tolerance(@(x) x, 0, 1, 'limits', [0 1], 'samples', 40, 'confidence', 0.9);
%! chance = @(k, p) sum(bincoeff(40, k) .* p.^k .* (1 - p).^(40 - k));
%! good = round(40 * t.yield);
%! assert([chance(good:40, t.interval(1)), chance(0:good, t.interval(2))], [0.05 0.05], 1e-9);
%! assert(eem_tolerance(@(x) x, 0, 1, 'samples', 40).interval, [0.025^(1 / 40), 1], 1e-9);

%!test % a seed repeats its samples, others are unrelated, and the user's stream goes on
%! rand('state', 7);
%! expected = rand(1, 2);
%! rand('state', 7);
%! draw = @(seed) eem_tolerance(@sum, [0 0], 1, 'seed', seed, 'samples', 2000).samples;
%! first = draw(1);
%! assert(rand(1, 2), expected);
%! assert(draw(1), first);
%! assert(corr([first, draw(2), draw(0), draw(2^32 - 1)]), eye(8), 0.08);

%!test % impossible samples fail, whether fun raises an error, gives NaN or gives a bad section
%! warning('off', 'eem:impossible', 'local');
%! for fun = {@(p) rectcoax(.2, .4, .5, 1, 'p', p), ...
%!            @(p) rectcoax(.2, .4, .5, 1, 'p', p, 'invalid', 'nan'), ...
%!            @(p) [eem_shield(eem_rect(1, .5)), eem_signal(eem_rect(.4, .2, 'center', [p 0]))]}
%!   t = eem_tolerance(fun{1}, 0.2, 0.2, 'samples', 60, 'tol', 1e-4);
%!   assert(isnan(t.values), t.samples >= 0.3);
%!   assert([t.impossible, t.yield], [sum(t.samples >= 0.3), mean(t.samples < 0.3)], 1e-15);
%!   assert(t.impossible > 0 && isfinite(t.std) && t.worst(1) <= min(t.values));
%! end

%!warning <allow impossible geometry> eem_tolerance(@sqrt, 1, 1.001, 'samples', 5);
%!warning <found; at -1, eem_coax: di is -1> eem_tolerance(@(di) eem_coax(di, 7), 1, 2);
%!error id=eem:geometry eem_tolerance(@(d) eem_coax(1, 3, 'offset', d), 1.5, 0.1)
%!error <my own> eem_tolerance(@(x) x + (x > 1 && error('my own')), 1, 0.1)
%!error <one number or 2> eem_tolerance(@sum, [1 2], [1 2 3])
%!error <plusminus is -1> eem_tolerance(@sum, 1, -1)
%!error <lo <= hi> eem_tolerance(@sum, 1, 1, 'limits', [51 49])
%!error <between 0 and 1> eem_tolerance(@sum, 1, 1, 'confidence', 95)
%!error <whole number> eem_tolerance(@sum, 1, 1, 'seed', 0.5)
%!error id=eem:tooLarge eem_tolerance(@sum, 1, 1, 'samples', 1e9)
