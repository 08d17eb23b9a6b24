function section = eem_cpw(w, slot, h, t, er, varargin)
  %EEM_CPW  The section of a coplanar line, or a coplanar pair.
  %   SECTION = EEM_CPW(W, SLOT, H, T, ER) is a trace W wide with a ground SLOT away on each side,
  %   all T thick (0 is allowed), on top of a substrate H thick, of relative permittivity ER. The
  %   substrate and the side grounds are infinitely wide, with vacuum above and below. W and SLOT
  %   are measured on the substrate, and the line is centred on x = 0. Solve it with EEM_SOLVE,
  %   after appending any further parts. H may be Inf if the line is not backed; the substrate
  %   then fills y < 0.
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
  %     'vias'       a fence of vias, as ground walls at x = -VIAS and VIAS that join the side
  %                  grounds to the plane; it needs 'backed'. Default none.
  %     'gap'        makes a pair, left then right, this far apart at their bases, with no ground
  %                  between them; SLOT is then measured from their outer edges
  %     'etch'       how much narrower the top of a trace is than its base, half on each side;
  %                  default 0; negative makes it wider; no effect when T is 0. The side
  %                  grounds' walls lean alike.
  %     'mask'       [thickness er] or [thickness er tand] of a conformal solder mask. The same
  %                  thickness covers the substrate, the top of the metal and, measured square to
  %                  them, its side walls; the mask's corners are sharp. Default none.
  %     'masktop'    the mask's thickness on the metal, if it differs from that on the substrate
  %     'tand'       loss tangent of the substrate; default 0
  %     'sigma'      conductivity of all metal in S/m; default 5.8e7, copper
  %     'roughness'  rms roughness of all metal in metres; default 0. Or [under over]: that of a
  %                  trace's underside and the planes, then that of its top and sides.
  %     'huray', 'mur', 'london'   of all metal; see EEM_SIGNAL
  %     'plating'    a row [thickness sigma mur] for each layer, the innermost first. It is added
  %                  on a trace's top and sides, so the other sizes are those of the bare trace.
  %                  The side grounds are plated and rough as a trace is.
  %
  %   W, SLOT, H, T, ER, 'groundwidth', 'gap', 'etch', 'masktop' and 'vias' may be arrays.
  %   They broadcast as in W + H, and SECTION is then a cell array of sections for EEM_SOLVE.
  %
  %   Example: on a thick substrate, half of the field is in it.
  %     >> sol = eem_solve(eem_cpw(10e-6, 6e-6, 5e-3, 0, 11.9));
  %     >> fprintf('eeff %.3f\n', sol.eeff)
  %     eeff 6.450
  %
  %
  %   See also EEM_SOLVE, EEM_MICROSTRIP, EEM_STRIPLINE.
  eem_check.required('eem_cpw', nargin, {'w', 'slot', 'h', 't', 'er'});
  line = planar_line('eem_cpw', w, h, t, er, 'extent');
  line.slot = eem_check.array('eem_cpw', 'slot', slot, 'positive');
  line.groundwidth = Inf;
  defaults = struct('backed', false, 'groundwidth', Inf, 'gap', [], 'etch', 0, 'mask', [], ...
                    'masktop', [], 'vias', [], 'plating', zeros(0, 3));
  [line, opts] = line_options('eem_cpw', line, defaults, varargin);
  opts.backed = eem_check.flag('eem_cpw', 'backed', opts.backed);
  if opts.backed && any(isinf(line.h(:)))
    error('eem:argument', ['eem_cpw: h is Inf, but a backed line needs a finite substrate; ', ...
                           'leave ''backed'' out']);
  elseif ~opts.backed && isfield(line, 'vias') && any(isfinite(line.vias(:)))
    error('eem:argument', ['eem_cpw: vias join the side grounds to the plane below, so they ', ...
                           'need ''backed'', true']);
  end
  section = draw_lines('eem_cpw', @draw, line, opts);
end

function parts = draw(caller, line, opts)
  k = find(line.t > 0 & line.groundwidth < line.etch, 1);
  if ~isempty(k)
    error('eem:argument', '%s: groundwidth is %g, but must be above 0 and at least etch', ...
          caller, line.groundwidth(k));
  end
  traces = trace_spans(caller, line);
  inner = traces(:, end) + line.slot;
  outer = inner + line.groundwidth;
  parts = on_substrate(traces, [-outer, -inner, inner, outer], opts.backed, line, opts);
  if isfield(line, 'vias') && isfinite(line.vias(1))
    slack = 4 * eps(line.vias); % so that vias at an edge are not refused for rounding
    k = find(line.vias < inner - slack | line.vias > outer + slack, 1);
    if ~isempty(k)
      error('eem:geometry', ['%s: vias is %g, but must lie under the side grounds, which ', ...
                             'reach from x = %g to %g'], caller, line.vias(k), inner(k), outer(k));
    end
    if isfinite(outer(1))
      outer = line.vias + line.t;
    end
    parts = with_vias(parts, line, outer, opts);
  end
end

%!test
%! % Conformal mapping is exact for thin metal in vacuum.
%! m = (1 / 3)^2;
%! sol = eem_solve(eem_cpw(1, 1, 1, 0, 1));
%! assert (sol.Z0, 376.730313668 / 4 * ellipke(1 - m) / ellipke(m), -1e-8)
%!error <eem_cpw: slot is 0> eem_cpw(1, 0, 1, 0, 4)
