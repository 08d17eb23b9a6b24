function section = eem_stripline(w, h, t, er, varargin)
  %EEM_STRIPLINE  The section of a strip, or a pair, between two ground planes.
  %   SECTION = EEM_STRIPLINE(W, H, T, ER) is a strip W wide and T thick (0 is allowed), midway
  %   between infinite planes at y = 0 and y = H, in a filling of relative permittivity ER. H is
  %   the whole distance between the planes, the strip included. The line is centred on x = 0.
  %   Solve it with EEM_SOLVE, after appending any further parts.
  %
  %       /////////////////////////////////////////////  y = H
  %               |<W-etch>|
  %                ________           ________    ___
  %               /########\         /########\    T     centre at y = H/2 + offset
  %              /##########\       /##########\  ___
  %              |<---W---->|<-gap->|                ER
  %       /////////////////////////////////////////////  y = 0
  %
  %   SECTION = EEM_STRIPLINE(W, H, T, ER, NAME, VALUE, ...) takes the options
  %     'offset'     of the strip's centre above midway; default 0
  %     'gap'        makes an edge-coupled pair, left then right, this far apart at their bases
  %     'etch'       how much narrower the top of a trace is than its base, half on each side;
  %                  default 0; negative makes it wider; no effect when T is 0
  %     'vias'       a fence of vias, as ground walls at x = -VIAS and VIAS; default none
  %     'tand'       loss tangent of the filling; default 0
  %     'sigma'      conductivity of all metal in S/m; default 5.8e7, copper
  %     'roughness'  rms roughness of all metal in metres; default 0. Or [under over]: that of a
  %                  trace's underside and the planes, then that of its top and sides.
  %     'huray', 'mur', 'london'   of all metal; see EEM_SIGNAL
  %     'plating'    a row [thickness sigma mur] for each layer, the innermost first. It is added
  %                  on a trace's top and sides, so the other sizes are those of the bare trace.
  %
  %   W, H, T, ER, 'offset', 'gap', 'etch' and 'vias' may be arrays.
  %   They broadcast as in W + H, and SECTION is then a cell array of sections for EEM_SOLVE.
  %
  %   Example: a thin strip as wide as the planes are apart, in air.
  %     >> sol = eem_solve(eem_stripline(1e-3, 1e-3, 0, 1));
  %     >> fprintf('%.3f ohm\n', sol.Z0)
  %     65.354 ohm
  %
  %
  %   See also EEM_SOLVE, EEM_MICROSTRIP, EEM_CPW, EEM_SLABLINE.
  eem_check.required('eem_stripline', nargin, {'w', 'h', 't', 'er'});
  line = planar_line('eem_stripline', w, h, t, er, 'positive');
  defaults = struct('offset', 0, 'gap', [], 'etch', 0, 'vias', [], 'plating', zeros(0, 3));
  [line, opts] = line_options('eem_stripline', line, defaults, varargin);
  line.offset = eem_check.array('eem_stripline', 'offset', opts.offset, 'finite');
  section = draw_lines('eem_stripline', @draw, line, opts);
end

function parts = draw(caller, line, opts)
  spans = trace_spans(caller, line);
  base = (line.h - line.t) / 2 + line.offset;
  parts = between_planes(trace_parts('signal', spans, base, line, opts), line, opts);
  if isfield(line, 'vias') && isfinite(line.vias(1))
    k = find(line.vias <= spans(:, end), 1);
    if ~isempty(k)
      error('eem:geometry', '%s: vias is %g, but must lie beyond the trace''s edge at x = %g', ...
            caller, line.vias(k), spans(k, end));
    end
    parts = with_vias(parts, line, line.vias + Inf, opts);
  end
end

%!test
%! % Cohn's closed form for a thin strip.
%! m = tanh(pi / 4)^2;
%! sol = eem_solve(eem_stripline(1, 2, 0, 4));
%! assert (sol.Z0, 376.730313668 / 8 * ellipke(1 - m) / ellipke(m), -1e-8)
%!error <eem_stripline: er is missing> eem_stripline(1, 2, 0)
