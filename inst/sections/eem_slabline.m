function section = eem_slabline(d, h, varargin)
  %EEM_SLABLINE  The section of a round rod between two ground planes.
  %   SECTION = EEM_SLABLINE(D, H) is a rod of diameter D at x = 0, midway between infinite planes
  %   at y = 0 and y = H. Solve it with EEM_SOLVE, after appending any further parts.
  %
  %       ///////////////////////////////  y = H
  %               .---.       .---.
  %              |#####|     |#####|       y = H/2 + offset
  %               '---'       '---'
  %              |<-D->|<gap>|
  %       ///////////////////////////////  y = 0
  %
  %   SECTION = EEM_SLABLINE(D, H, NAME, VALUE, ...) takes the options
  %     'offset'     of the rod's centre above midway; default 0
  %     'gap'        makes a pair of rods, left then right, this far apart at their nearest
  %     'er'         relative permittivity of the filling; default 1
  %     'tand'       its loss tangent; default 0
  %     'sigma'      conductivity of all metal in S/m; default 5.8e7, copper
  %     'roughness'  rms roughness of all metal in metres; default 0
  %     'huray', 'mur', 'london'   of all metal; see EEM_SIGNAL
  %
  %   D, H, 'offset', 'gap' and 'er' may be arrays.
  %   They broadcast as in D + H, and SECTION is then a cell array of sections for EEM_SOLVE.
  %
  %   Example: a rod of 0.55 times the spacing is close to 50 ohm.
  %     >> sol = eem_solve(eem_slabline(5.5e-3, 10e-3));
  %     >> fprintf('%.0f ohm\n', sol.Z0)
  %     50 ohm
  %
  %
  %   See also EEM_SOLVE, EEM_COAX, EEM_STRIPLINE.
  eem_check.required('eem_slabline', nargin, {'d', 'h'});
  line = struct('d', eem_check.array('eem_slabline', 'd', d, 'positive'), ...
                'h', eem_check.array('eem_slabline', 'h', h, 'positive'), 'er', 1);
  defaults = struct('offset', 0, 'gap', [], 'er', 1);
  [line, opts] = line_options('eem_slabline', line, defaults, varargin);
  line.offset = eem_check.array('eem_slabline', 'offset', opts.offset, 'finite');
  section = draw_lines('eem_slabline', @draw, line, opts);
end

function parts = draw(~, line, opts)
  y = line.h / 2 + line.offset;
  if isfield(line, 'gap')
    x = (line.d + line.gap) / 2;
    rods = [circles(line.d, -x, y), circles(line.d, x, y)];
  else
    rods = circles(line.d, 0 * line.d, y);
  end
  parts = between_planes(make_metal('signal', rods, opts.metal), line, opts);
end

%!test
%! % A thin rod is a line charge between its images.
%! sol = eem_solve(eem_slabline(1e-3, 1));
%! assert (sol.Z0, 376.730313668 / (2 * pi) * log(4e3 / pi), -1e-8)
%!error <eem_slabline: h is -1> eem_slabline(1, -1)
