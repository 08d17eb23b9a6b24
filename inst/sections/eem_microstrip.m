function section = eem_microstrip(w, h, t, er, varargin)
  %EEM_MICROSTRIP  The section of a microstrip, or a coupled pair.
  %   SECTION = EEM_MICROSTRIP(W, H, T, ER) is a trace W wide and T thick (0 is allowed) on top of
  %   a substrate H thick, of relative permittivity ER. The substrate and the ground plane under
  %   it are infinitely wide, and there is no cover. The line is centred on x = 0. Solve it with
  %   EEM_SOLVE, after appending any further parts.
  %
  %               |<W-etch>|
  %              ............       ............         mask
  %             .  ________  .     .  ________  .   ___
  %       ...... /##########\ ..... /##########\ ... T
  %       ______/############\_____/############\_______  y = H
  %             |<-----W---->|<gap>|                ER
  %       //////////////////////////////////////////////  y = 0
  %
  %   SECTION = EEM_MICROSTRIP(W, H, T, ER, NAME, VALUE, ...) takes the options
  %     'gap'        makes an edge-coupled pair, left then right, this far apart at their bases
  %     'etch'       how much narrower the top of a trace is than its base, half on each side;
  %                  default 0; negative makes it wider; no effect when T is 0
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
  %
  %   W, H, T, ER, 'gap', 'etch' and 'masktop' may be arrays.
  %   They broadcast as in W + H, and SECTION is then a cell array of sections for EEM_SOLVE.
  %
  %   Example: a 50 ohm trace on 1.6 mm of FR-4.
  %     >> sol = eem_solve(eem_microstrip(3e-3, 1.6e-3, 35e-6, 4.4));
  %     >> fprintf('%.3f ohm, eeff %.4f\n', sol.Z0, sol.eeff)
  %     50.160 ohm, eeff 3.3027
  %
  %
  %   See also EEM_SOLVE, EEM_CPW, EEM_STRIPLINE.
  if nargin < 4
    eem_check.required('eem_microstrip', nargin, {'w', 'h', 't', 'er'});
  end
  line = planar_line('eem_microstrip', w, h, t, er, 'positive');
  defaults = struct('gap', [], 'etch', 0, 'mask', [], 'masktop', [], 'plating', zeros(0, 3));
  [line, opts] = line_options('eem_microstrip', line, defaults, varargin);
  section = draw_lines('eem_microstrip', @draw, line, opts);
end

function parts = draw(caller, line, opts)
  parts = on_substrate(trace_spans(caller, line), [], true, line, opts);
end

%!test
%! % From a separate graded-panel solver, good to 2e-7.
%! sol = eem_solve(eem_microstrip(127, 127, 35, 3.9, 'gap', 127));
%! assert (sol.Zdiff, 108.90275, -1e-6)
%!error <must be \[thickness er\]> eem_microstrip(3, 1.6, 0.035, 4.4, 'mask', 0.02)
