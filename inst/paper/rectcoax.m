function [Z0, sol] = rectcoax(a, b, c, d, varargin)
  %RECTCOAX  Characteristic impedance of a rectangular coaxial line.
  %   Z0 = RECTCOAX(A, B, C, D) is the impedance in ohm of a bar A high and B wide, centred in a
  %   shield C high and D wide. One of A and B may be 0. Only ratios count until you ask for losses,
  %   cut-off or power; then use metres.
  %
  %       +-------------- d --------------+
  %       |            +--- b ---+        |     o  the shield's centre
  %       c          o |    *    a        |     *  the bar's centre, at (p, s) from it;
  %       |            +---------+        |        the bar turns by alpha about it
  %       +-------------------------------+
  %
  %   [Z0, SOL] = RECTCOAX(...) also returns the solution that EEM_SOLVE would, for EEM_FIELD,
  %   EEM_RLGC, EEM_PLOT and the rest. SOL.err estimates the relative error of Z0.
  %
  %   RECTCOAX(..., NAME, VALUE) takes these options, with defaults in brackets:
  %     'p', 's'      the bar's offset to the right and upwards [0]
  %     'alpha'       its rotation, counter-clockwise, in radians [0]
  %     'er'          relative permittivity of the filling [1]
  %     'method'      ['converged'], or 'classic' for the paper's equivalent electrodes
  %     'eta0'        impedance of free space [376.730313668]; the paper uses 120*pi
  %     'invalid'     ['error'], or 'nan' to get NaN where the bar does not fit the shield
  %   For the converged method:
  %     'tol'         relative error allowed [1e-8]
  %     'radius'      of the bar's corners [0]
  %     'sigma', 'roughness', 'tand'   of both metals [5.8e7 S/m, 0 m] and of the filling [0]
  %   For the classic method, which they select if 'method' is not given:
  %     'electrodes', 'counts', 'placement'   see EEM_ELECTRODES; SOL.electrodes holds them
  %
  %   Dimensions and materials may be arrays. They broadcast against each other, so a column and a
  %   row give a table, and Z0 and SOL take that size.
  %
  %   A rotated, offset bar:
  %   >> fprintf('%.6f\n', rectcoax(0.2, 0.3, 0.5, 1, 'p', 0.2, 'alpha', pi / 6))
  %   43.815435
  %
  %
  %   The last row of the paper's Table 7, with its own method and constants:
  %   >> Z0 = rectcoax(0.2, 0.8, 0.5, 1, 'p', [0.05 0.1], 'method', 'classic', ...
  %   ..               'counts', [160 640 400 800], 'eta0', 120 * pi, 'invalid', 'nan');
  %   >> fprintf('%.4f %.4f\n', Z0)
  %   20.1924 NaN
  %
  %
  %   See also EEM_TABLE, EEM_ELECTRODES, EEM_SOLVE.

  if nargin < 4
    eem_check.required('rectcoax', nargin, {'a', 'b', 'c', 'd'});
  end
  [sweep, opts] = rectcoax_arguments(a, b, c, d, varargin);
  if opts.classic
    r = classic_sweep(sweep, opts, nargout > 1);
  else
    r = converged_sweep(sweep, opts);
  end
  Z0 = opts.eta0 ./ (sqrt(sweep.values{9}) .* r.C0);
  if nargout > 1
    sol = rectcoax_solutions(sweep, opts, r, Z0);
  end
end

%!assert(rectcoax(0.5, 0.5, 1, 1), 36.811306045, -1e-8)

%!test
%! Z0 = rectcoax(0.2, 0.4, 0.5, 1, 'method', 'classic', 'counts', [8 16 20 40], ...
%!               'placement', 'paper-quarter', 'eta0', 120 * pi);
%! assert(Z0, 40.4090, 5e-5);

%!error id=eem:geometry rectcoax(0.2, 0.8, 0.5, 1, 'p', 0.1, 'method', 'classic');

%!demo
%! % The paper's Fig. 4: turning the bar lowers Z0, unless it is near a wall.
%! degrees = (0:2:180)';
%! Z0 = rectcoax(0.2, 0.3, 0.5, 1, 'alpha', degrees * pi / 180, 'p', [0 0.1 0.2 0.3]);
%! clf();
%! plot(degrees, Z0, 'LineWidth', 1.5);
%! axis([0 180 30 50]);
%! grid('on');
%! xlabel('rotation (degrees)');
%! ylabel('Z_0 (ohm)');
%! legend('p = 0', 'p = 0.1', 'p = 0.2', 'p = 0.3', 'Location', 'eastoutside');

%!demo
%! % The paper's electrodes on a turned, offset bar, and the field of that line.
%! bar_line = {0.2, 0.3, 0.5, 1, 'p', 0.15, 'alpha', pi / 6};
%! [~, classic] = rectcoax(bar_line{:}, 'electrodes', 160);
%! [~, sol] = rectcoax(bar_line{:});
%! clf();
%! eem_plot(axes('Position', [0.12 0.64 0.78 0.28]), classic, 'electrodes');
%! eem_plot(axes('Position', [0.12 0.14 0.78 0.28]), sol, 'field');
%! fprintf('%.4f ohm with 160 electrodes, %.6f ohm converged\n', classic.Z0, sol.Z0);
