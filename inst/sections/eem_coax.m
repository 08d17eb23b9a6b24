function section = eem_coax(inner, outer, varargin)
  %EEM_COAX  The section of a round coaxial line.
  %   SECTION = EEM_COAX(DI, DO) is a wire of diameter DI in a shield of inner diameter DO, which
  %   is centred on the origin. Solve it with EEM_SOLVE, after appending any further parts.
  %
  %            .-----------.
  %          /     .---.     \
  %         |     |#####|     |
  %          \     '---'     /
  %            '-----------'
  %               |<-DI>|
  %         |<------DO------->|
  %
  %   SECTION = EEM_COAX(DI, DO, NAME, VALUE, ...) takes the options
  %     'offset'     of the wire's centre: a distance along x, or a point [x y]; default 0
  %     'er'         relative permittivity of the filling; default 1
  %     'tand'       its loss tangent; default 0
  %     'sigma'      conductivity of all metal in S/m; default 5.8e7, copper
  %     'roughness'  rms roughness of all metal in metres; default 0
  %     'huray', 'mur', 'london'   of all metal; see EEM_SIGNAL
  %
  %   DI, DO and 'er' may be arrays.
  %   They broadcast as in DI + DO, and SECTION is then a cell array of sections for EEM_SOLVE.
  %
  %   Example: a semi-rigid cable filled with PTFE.
  %     >> sol = eem_solve(eem_coax(0.92e-3, 2.98e-3, 'er', 2.04));
  %     >> fprintf('%.2f ohm\n', sol.Z0)
  %     49.34 ohm
  %
  %
  %   See also EEM_SOLVE, EEM_SLABLINE, RECTCOAX.
  eem_check.required('eem_coax', nargin, {'di', 'do'});
  line = struct('di', eem_check.array('eem_coax', 'di', inner, 'positive'), ...
                'do', eem_check.array('eem_coax', 'do', outer, 'positive'), 'er', 1);
  [line, opts] = line_options('eem_coax', line, struct('offset', 0, 'er', 1), varargin);
  if isscalar(opts.offset)
    opts.offset = [eem_check.number('eem_coax', 'offset', opts.offset, 'finite'), 0];
  end
  opts.offset = eem_check.point('eem_coax', 'offset', opts.offset);
  section = draw_lines('eem_coax', @draw, line, opts);
end

function parts = draw(~, line, opts)
  wire = make_metal('signal', circles(line.di, opts.offset(1), opts.offset(2)), opts.metal);
  shield = make_metal('shield', circles(line.('do'), 0, 0), opts.metal);
  parts = with_filling([wire, shield], line.er, opts.tand);
end

%!test
%! sol = eem_solve(eem_coax(1, 4, 'offset', 1, 'er', 4));
%! assert (sol.Z0, 376.730313668 / (4 * pi) * acosh(13 / 8), -1e-8)
%!error <eem_coax: di is 0> eem_coax(0, 1)
