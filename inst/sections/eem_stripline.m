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
  %                  default 0; no effect when T is 0
  %     'tand'       loss tangent of the filling; default 0
  %     'sigma'      conductivity of all metal in S/m; default 5.8e7, copper
  %     'roughness'  rms roughness of all metal in metres; default 0
  %
  %   Example: a thin strip as wide as the planes are apart, in air.
  %     >> sol = eem_solve(eem_stripline(1e-3, 1e-3, 0, 1));
  %     >> fprintf('%.3f ohm\n', sol.Z0)
  %     65.354 ohm
  %
  %
  %   See also EEM_SOLVE, EEM_MICROSTRIP, EEM_CPW, EEM_SLABLINE.
  eem_check.required('eem_stripline', nargin, {'w', 'h', 't', 'er'});
  [w, h, t, er] = check_planar('eem_stripline', w, h, t, er);
  opts = line_options('eem_stripline', struct('offset', 0, 'gap', [], 'etch', 0), varargin);
  base = (h - t) / 2 + eem_check.number('eem_stripline', 'offset', opts.offset, 'finite');
  strips = trace_shapes(trace_spans('eem_stripline', w, t, opts), base, t, opts.etch);
  section = between_planes(strips, h, er, opts);
end

%!test
%! % Cohn's closed form for a thin strip.
%! m = tanh(pi / 4)^2;
%! sol = eem_solve(eem_stripline(1, 2, 0, 4));
%! assert (sol.Z0, 376.730313668 / 8 * ellipke(1 - m) / ellipke(m), -1e-8)
%!error <eem_stripline: er is missing> eem_stripline(1, 2, 0)
