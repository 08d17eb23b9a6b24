% Each option of eem_sparams, eem_spice and eem_touchstone, against a coax in closed form.

%!shared sol, wideband, len
%! sol = eem_solve(eem_coax(1e-3, 3e-3, 'er', 3, 'tand', 0.02));
%! wideband = {'fref', 1e7, 'band', [1e5 1e8], 'wall', 1e-6};
%! len = 1;

%!function S = scattering(Z, Y, len, Zref)
%!  % From the chain matrix, between unlike references.
%!  S = zeros(2, 2, numel(Z));
%!  for k = 1:numel(Z)
%!    T = expm(len * [0, Z(k); Y(k), 0]) .* [Zref(2), 1; prod(Zref), Zref(1)];
%!    through = 2 * sqrt(prod(Zref));
%!    S(:, :, k) = [[1 -1] * T * [1; 1], through; through, [1 1] * T * [-1; 1]] / sum(T(:));
%!  end
%!endfunction

%!function S = exact(f, len, Zref, er, wall)
%!  Y = 2i * pi * f(:)' * 2 * pi / (376.730313668 * 299792458 * log(3)) .* er;
%!  S = scattering(coax_impedance(1e-3, 3e-3, [5.8e7 5.8e7], f(:)', wall), Y, len, Zref);
%!endfunction

%!function lines = written(varargin)
%!  eem_touchstone('one.s1p', 2.5e9, 0.1i, varargin{:});
%!  lines = regexp(fileread('one.s1p'), '^[^!\n]+', 'match', 'lineanchors');
%!endfunction

%!test % eem_sparams passes the options of eem_rlgc on
%! f = [1e4 1e6 1e8];
%! er = relaxing_permittivity(3, 0.02, 1e7, [1e5 1e8], f);
%! for method = {'estimate', 'converged'}
%!   S = eem_sparams(sol, f, len, 'dielectric', 'wideband', wideband{:}, 'Zref', [30 75], ...
%!                   'method', method{1});
%!   assert(S, exact(f, len, [30 75], er, 1e-6), 1e-3);
%! end

%!assert(eem_sparams(sol, 1e8, len), exact(1e8, len, [50 50], 3 - 0.06i, Inf), 1e-3)

%!test % 'losses', false leaves an ideal line
%! s = 2e8i * pi / 299792458;
%! Z0 = 376.730313668 / (2 * pi) * log(3);
%! assert(eem_sparams(sol, 1e8, len, 'losses', false), ...
%!        scattering(s * Z0, 3 * s / Z0, len, [50 50]), 1e-7);

%!test % ngspice sees 'fref', 'band' and 'wall', up to 'fmax'
%! info = eem_spice('line.cir', sol, len, wideband{:}, 'fmax', 1e9);
%! assert(info.fmax, 1e9);
%! [S, f] = spice_response('line.cir', 'line', 1, 1e9);
%! er = relaxing_permittivity(3, 0.02, 1e7, [1e5 1e8], f(2:end));
%! assert(S(:, :, 2:end), exact(f(2:end), len, [50 50], er, 1e-6), 0.01);

%!test % the default fmax is 20 GHz, or 20 wavelengths; the cells grow with it
%! assert(eem_spice('line.cir', sol, 0.01).fmax, 20e9);
%! info = eem_spice('line.cir', sol, 10);
%! assert(info.fmax, 20 * 299792458 / (10 * sqrt(3)), -1e-6);
%! assert(eem_spice('line.cir', sol, 10, 'fmax', info.fmax / 10).cells < info.cells);

%!test
%! eem_spice('line.cir', sol, len, 'losses', false, 'name', 'Feed_2', 'comment', {'first', 'last'});
%! text = fileread('line.cir');
%! for pattern = {'^\*[^\n]*first\n\*[^\n]*last$', '^\.subckt Feed_2 '}
%!   assert(~isempty(regexp(text, pattern{1}, 'once', 'lineanchors')), 'no %s', pattern{1});
%! end

%!test % a reader gets the same numbers from every format and unit, so look at the file itself
%! cases = {{}, '# Hz S RI R 50', [2.5e9 0 0.1]
%!          {'format', 'MA', 'unit', 'kHz'}, '# kHz S MA R 50', [2.5e6 0.1 90]
%!          {'format', 'DB', 'unit', 'MHz'}, '# MHz S DB R 50', [2.5e3 -20 90]
%!          {'unit', 'GHz', 'Zref', 75}, '# GHz S RI R 75', [2.5 0 0.1]};
%! for row = cases'
%!   lines = written(row{1}{:});
%!   assert(lines{1}, row{2});
%!   assert(sscanf(lines{2}, '%f')', row{3}, -1e-14);
%! end
