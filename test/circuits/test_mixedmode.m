% Tests of eem_mixedmode: against scikit-rf, and against the even and odd lines of a pair.

%!test % networks with no symmetry at all, so that every index shows
%! restore = seeded_random(14);
%! for ports = [4 8]
%!   S = (rand(ports, ports, 3) + 1i * rand(ports, ports, 3) - 0.5 - 0.5i) / ports;
%!   file = sprintf('random.s%dp', ports);
%!   eem_touchstone(file, 1:3, S);
%!   [status, output] = system(sprintf('"%s" "%s" %s mixed.txt 2>&1', getenv('EEM_PYTHON'), ...
%!                                     project_file('test/circuits/mixed_mode.py'), file));
%!   assert(status == 0, '%s', output);
%!   M = eem_mixedmode(S);
%!   mixed = reshape([M.dd, M.dc; M.cd, M.cc], [], 3).';
%!   references = kron([100 25], ones(3, ports / 2));
%!   assert([references, real(mixed), imag(mixed)], load('mixed.txt'), 1e-12);
%! end

%!test % a quarter wave of Cohn's coupled stripline transforms each mode by its own impedance
%! sol = eem_solve(eem_stripline(1e-3, 2e-3, 0, 1, 'gap', 2e-4, 'sigma', Inf));
%! k = tanh(pi / 4) * tanh(0.3 * pi).^[1 -1];
%! z = 376.730313668 / 4 * ellipke(1 - k.^2) ./ ellipke(k.^2) / 50;
%! quarter = @(z) [z^2 - 1, -2i * z; -2i * z, z^2 - 1] / (z^2 + 1);
%! M = eem_mixedmode(eem_sparams(sol, 299792458, 0.25));
%! assert([M.cc, M.dd, M.cd, M.dc], [quarter(z(1)), quarter(z(2)), zeros(2, 4)], 1e-6);

%!assert(eem_mixedmode(int8(100 * ones(4))).cc, 200 * ones(2))
%!assert(eem_mixedmode(sparse(eye(4))).dd, eye(2))
%!assert(size(eem_mixedmode(zeros(4, 4, 0)).dd), [2 2 0])
%!error <S has 6 ports> eem_mixedmode(eye(6))
%!error <S is a 5-by-4-by-4 double> eem_mixedmode(ones(5, 4, 4))
%!error <S is a solution> eem_mixedmode(eem_solve(eem_coax(1e-3, 2e-3)))
%!error <S\(1, 1, 1\) is not finite> eem_mixedmode(NaN(4))
%!error <takes only S> eem_mixedmode(eye(4), 50)
%!error <S is missing> eem_mixedmode()
