function section = eem_cpw(w, slot, h, t, er, varargin)
  %EEM_CPW  The section of a coplanar line, or a coplanar pair.
  %   SECTION = EEM_CPW(W, SLOT, H, T, ER) is a trace W wide with a ground SLOT away on each side,
  %   all T thick (0 is allowed), on top of a substrate H thick, of relative permittivity ER. The
  %   substrate and the side grounds are infinitely wide, with vacuum above and below. W and SLOT
  %   are measured on the substrate, and the line is centred on x = 0. Solve it with EEM_SOLVE,
  %   after appending any further parts.
  %
  %                           |<W-etch>|
  %         ________           ________           ________    ___
  %        /#ground#\         /########\         /#ground#\    T
  %     __/##########\_______/##########\_______/##########\________  y = H
  %                  |<SLOT->|<---W---->|<SLOT->|<-------->|
  %                       ER                     groundwidth
  %     ____________________________________________________________  y = 0
  %     / / / / / / / / / / ground plane, if backed / / / / / / / /
  %
  %   SECTION = EEM_CPW(W, SLOT, H, T, ER, NAME, VALUE, ...) takes the options
  %     'backed'     true adds a ground plane under the substrate; default false
  %     'groundwidth'  of each side ground at its base; default Inf
  %     'gap'        makes a pair, left then right, this far apart at their bases, with no ground
  %                  between them; SLOT is then measured from their outer edges
  %     'etch'       how much narrower the top of a trace is than its base, half on each side;
  %                  default 0; no effect when T is 0. The side grounds' walls lean alike.
  %     'mask'       [thickness er] or [thickness er tand] of a conformal solder mask. The same
  %                  thickness covers the substrate, the top of the metal and, measured square to
  %                  them, its side walls; the mask's corners are sharp. Default none.
  %     'tand'       loss tangent of the substrate; default 0
  %     'sigma'      conductivity of all metal in S/m; default 5.8e7, copper
  %     'roughness'  rms roughness of all metal in metres; default 0
  %
  %   Example: on a thick substrate, half of the field is in it.
  %     >> sol = eem_solve(eem_cpw(10e-6, 6e-6, 5e-3, 0, 11.9));
  %     >> fprintf('eeff %.3f\n', sol.eeff)
  %     eeff 6.450
  %
  %
  %   See also EEM_SOLVE, EEM_MICROSTRIP, EEM_STRIPLINE.
  eem_check.required('eem_cpw', nargin, {'w', 'slot', 'h', 't', 'er'});
  [w, h, t, er] = check_planar('eem_cpw', w, h, t, er);
  slot = eem_check.number('eem_cpw', 'slot', slot, 'positive');
  defaults = struct('backed', false, 'groundwidth', Inf, 'gap', [], 'etch', 0, 'mask', []);
  opts = line_options('eem_cpw', defaults, varargin);
  backed = eem_check.flag('eem_cpw', 'backed', opts.backed);
  width = eem_check.number('eem_cpw', 'groundwidth', opts.groundwidth, 'notnan');
  if width <= 0 || (t > 0 && width < opts.etch)
    error('eem:argument', 'eem_cpw: groundwidth is %g, but must be above 0 and at least etch', ...
          width);
  end
  traces = trace_spans('eem_cpw', w, t, opts);
  edge = traces(end) + slot;
  grounds = [-edge - width, -edge; edge, edge + width];
  section = on_substrate('eem_cpw', traces, grounds, h, t, er, backed, opts);
end

%!test
%! % Conformal mapping is exact for thin metal in vacuum.
%! m = (1 / 3)^2;
%! sol = eem_solve(eem_cpw(1, 1, 1, 0, 1));
%! assert (sol.Z0, 376.730313668 / 4 * ellipke(1 - m) / ellipke(m), -1e-8)
%!error <eem_cpw: slot is 0> eem_cpw(1, 0, 1, 0, 4)
