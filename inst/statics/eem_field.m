function [V, Ex, Ey, part] = eem_field(sol, x, y, varargin)
  %EEM_FIELD  Potential and electric field at any points of a solved line.
  %   [V, EX, EY] = EEM_FIELD(SOL, X, Y) gives the potential in volts and the field in volts per
  %   unit of length, with 1 V on the first signal and the others at 0 V. SOL comes from
  %   EEM_SOLVE or RECTCOAX. X and Y broadcast against each other, so a row and a column give a
  %   map, of up to 2.5e7 points. Values hold right up to a surface; inside metal, V is its
  %   potential and the field is 0. On a sharp corner or a strip's edge the field is infinite, and
  %   the value returned there means nothing. The first call on a line solves it again, more finely.
  %   A point inside floating metal gives the potential that it has taken.
  %
  %   [V, EX, EY, PART] = EEM_FIELD(SOL, X, Y) also gives the index in SOL.section of the part at
  %   each point, or 0 in vacuum.
  %
  %   [...] = EEM_FIELD(SOL, X, Y, 'volts', VOLTS) sets the voltage of each signal. A column of
  %   SOL.modes gives the field of that mode, and a pair takes 'odd' and 'even' too. The field is
  %   rms if the voltages are: P watts into a matched line make sqrt(P * SOL.Z0) volts rms.
  %
  %   Example: halfway between the conductors of a round coax.
  %     >> sol = eem_solve(eem_coax(2e-3, 4e-3));
  %     >> [V, Ex] = eem_field(sol, 1.5e-3, 0);
  %     >> fprintf('%.5f V, %.2f V/m\n', V, Ex)
  %     0.41504 V, 961.80 V/m
  %
  %
  %   See also EEM_SOLVE, RECTCOAX, EEM_PLOT, EEM_POWER.
  eem_check.required('eem_field', nargin, {'sol', 'x', 'y'});
  sol = eem_check.solution('eem_field', sol);
  signals = size(sol.C, 1);
  opts = eem_check.options('eem_field', struct('volts', eye(signals, 1)), varargin);
  volts = eem_check.volts('eem_field', opts.volts, signals);
  [x, y] = eem_check.points('eem_field', x, y);
  [V, Ex, Ey, part, err] = eem_core.gateway('field', 'eem_field', sol.section, sol.tol, volts, ...
                                            x, y);
  eem_check.accuracy('eem_field', err, sol.tol);
end

%!test
%! [V, Ex, Ey] = eem_field(eem_solve(eem_coax(2, 4)), [0 1.5 3], 0);
%! assert ([V; Ex; Ey], [1, log(4 / 3) / log(2), 0; 0, 1 / (1.5 * log(2)), 0; 0 0 0], 1e-7)
%!error <solve it first> eem_field(eem_coax(1, 2), 0, 0)
