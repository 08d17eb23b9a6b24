function t = eem_table(n)
  %EEM_TABLE  Recompute one of the paper's tables.
  %   EEM_TABLE(N), N = 1..11, prints Table N of Milovanovic and Koprivica, "Calculation of
  %   Characteristic Impedance of Eccentric Rectangular Coaxial Lines", beside what this package
  %   computes and what the paper quotes from other authors and from COMSOL.
  %
  %   T = EEM_TABLE(N) returns it instead, as columns with one row for each value of the paper:
  %     a, b, c, d, p, s, alpha   the line, as RECTCOAX takes it
  %     printed      the paper's impedance, in ohm
  %     classic      the same by the paper's method, with its 120*pi for eta0
  %     converged    the line's true impedance, with SI constants
  %     electrodes, counts, placement   the discretisation; counts has four columns
  %     counts_known false in the three rows whose counts are unknown; there counts is NaN, and
  %                  classic is only near printed
  %     others, sources   a column for each result that the paper quotes, and their names
  %
  %   One value of each table, as printed and as computed:
  %   >> show = @(t, row) fprintf('%g %.5f\n', t.printed(row), t.classic(row));
  %   >> show(eem_table(1), 11)
  %   41.0973 41.09730
  %   >> show(eem_table(2), 5)
  %   67.3788 67.37884
  %   >> show(eem_table(3), 5)
  %   36.8054 36.80544
  %   >> show(eem_table(4), 1)
  %   27.5145 27.51447
  %   >> show(eem_table(5), 4)
  %   41.092 41.09202
  %   >> show(eem_table(6), 1)
  %   69.8328 69.83280
  %   >> show(eem_table(7), 1)
  %   75.0425 75.04246
  %   >> show(eem_table(8), 1)
  %   96.6753 96.67532
  %   >> show(eem_table(9), 21)
  %   25.2524 25.25239
  %   >> show(eem_table(10), 26)
  %   13.7081 13.70815
  %   >> show(eem_table(11), 12)
  %   31.9188 31.91882
  %
  %
  %   See also RECTCOAX, EEM_ELECTRODES.

  eem_check.required('eem_table', nargin, {'n'});
  n = eem_check.number('eem_table', 'n', n, 'finite');
  if ~any(n == 1:11)
    error('eem:argument', 'eem_table: n is %g, but must be a whole number from 1 to 11', n);
  end
  [result, as_printed] = paper_table(n);

  rows = numel(result.printed);
  work = cumsum(result.electrodes.^3);
  meter = eem_core.progress(sprintf('Table %d', n), work(end));
  result.classic = zeros(rows, 1);
  for k = 1:rows
    if result.counts_known(k)
      layout = {'counts', result.counts(k, :)};
    else
      layout = {'electrodes', result.electrodes(k)};
    end
    result.classic(k) = impedance(result, k, 'method', 'classic', layout{:}, ...
                                  'placement', result.placement{k}, 'eta0', 120 * pi);
    meter = eem_core.progress(meter, work(k));
  end
  result.converged = impedance(result, 1:rows, 'tol', 1e-10);

  if nargout > 0
    t = result;
  else
    print_paper_table(n, result, as_printed);
  end
end

function Z0 = impedance(t, k, varargin)
  Z0 = rectcoax(t.a(k), t.b(k), t.c(k), t.d(k), 'p', t.p(k), 's', t.s(k), 'alpha', t.alpha(k), ...
                varargin{:});
end

%!test
%! t = eem_table(4);
%! assert(t.classic, [27.5145; 38.0314; 58.4999; 86.8448], 5e-5);
%! assert(t.converged, t.others(:, strcmp(t.sources, '[6]')), 5e-3);
