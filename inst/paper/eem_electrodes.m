function e = eem_electrodes(a, b, c, d, varargin)
  %EEM_ELECTRODES  The equivalent electrodes of a rectangular coaxial line (Eqs. 1-8).
  %   E = EEM_ELECTRODES(A, B, C, D) replaces the line of RECTCOAX by thin wires. E has the columns
  %   x, y, radius and conductor (1 inner, 0 outer). The bar comes first; each conductor runs
  %   counter-clockwise from its lower right corner. A bar of no thickness gets one row of wires.
  %
  %   EEM_ELECTRODES(..., NAME, VALUE) takes these options, with defaults in brackets:
  %     'p', 's', 'alpha'   the bar's offset and rotation, as in RECTCOAX [0]
  %     'electrodes'   the total, shared among the sides by length [3200]; at most 40000.
  %                    Opposite sides get equal counts, so an odd total loses one.
  %     'counts'       [N1 N2 N3 N4] instead: the number on one side of length A, B, C and D
  %     'placement'    ['paper']: wire n = 1..N of a side of length l sits at n*l/(N+1), and has
  %                    the radius l/(4*N). 'paper-quarter', used in Tables 1 and 5: wire j = 1..N/2
  %                    sits j*l/(N+1) from the side's middle, on either hand. It needs a centred,
  %                    unrotated bar and even counts.
  %
  %   The warning eem:accuracy says that the spacing is more than half the gap to the shield,
  %   or three times the bar's thickness.
  %
  %   >> e = eem_electrodes(0.2, 0.4, 0.5, 1, 'counts', [3 6 8 16]);
  %   >> fprintf('%d wires, the first at (%g, %g)\n', numel(e.x), e.x(1), e.y(1))
  %   66 wires, the first at (0.2, -0.05)
  %
  %
  %   See also EEM_MATRIX, EEM_CHARGES, RECTCOAX.

  caller = 'eem_electrodes';
  eem_check.required(caller, nargin, {'a', 'b', 'c', 'd'});
  defaults = struct('p', 0, 's', 0, 'alpha', 0, 'electrodes', [], 'counts', [], 'placement', []);
  [opts, given] = eem_check.options(caller, defaults, varargin);
  dimensions = [eem_check.number(caller, 'a', a, 'nonnegative'), ...
                eem_check.number(caller, 'b', b, 'nonnegative'), ...
                eem_check.number(caller, 'c', c, 'positive'), ...
                eem_check.number(caller, 'd', d, 'positive'), ...
                eem_check.number(caller, 'p', opts.p, 'finite'), ...
                eem_check.number(caller, 's', opts.s, 'finite'), ...
                eem_check.number(caller, 'alpha', opts.alpha, 'finite')];
  [e, doubt] = place_electrodes(caller, dimensions, check_layout(caller, opts, given));
  if ~isempty(doubt)
    warning('eem:accuracy', '%s', doubt);
  end
end

%!test
%! e = eem_electrodes(0.2, 0.3, 0.5, 1);
%! assert([numel(e.x), sum(e.conductor)], [3200 800]);
%! assert(e.radius, repmat(1 / 3200, 3200, 1), 1e-18);

%!error id=eem:tooLarge eem_electrodes(0.2, 0.3, 0.5, 1, 'electrodes', 1e9);
