function hollow = eem_hollow(shape, hole, varargin)
  %EEM_HOLLOW  A shape with a hole in it, such as a tube.
  %   HOLLOW = EEM_HOLLOW(SHAPE, HOLE) is SHAPE less HOLE. Give it a role with EEM_SIGNAL,
  %   EEM_GROUND, EEM_FLOATING or EEM_DIELECTRIC. The hole is no part of it, so other parts may lie
  %   there, hollow ones too. EEM_SOLVE rejects a hole that touches or leaves its shape.
  %
  %   HOLLOW = EEM_HOLLOW(SHAPE, {HOLE1, HOLE2, ...}) makes several holes, which must be clear of
  %   each other. A SHAPE that is hollow already keeps its holes.
  %
  %   Example: a triaxial line. Signal 1 is the wire, and signal 2 the inner screen.
  %     >> screen = eem_signal(eem_hollow(eem_circle(2.5), eem_circle(2.3)));
  %     >> sol = eem_solve([eem_coax(2, 8), screen]);
  %     >> fprintf('%.2f ohm between the wire and the screen\n', sol.Zdiff)
  %     49.94 ohm between the wire and the screen
  %
  %
  %   See also EEM_CIRCLE, EEM_RECT, EEM_SHIELD, EEM_FLOATING.
  if nargin ~= 2
    eem_check.required('eem_hollow', nargin, {'shape', 'hole'});
    error('eem:argument', ['eem_hollow: got %d arguments; call eem_hollow(shape, hole), with ', ...
                           'several holes in braces'], nargin);
  end
  [shape, count] = join_pieces('eem_hollow', shape);
  if count > 1
    error('eem:argument', 'eem_hollow: shape has %d pieces, but must be one; hollow each', count);
  end
  holes = shape_list('eem_hollow', hole);
  if any(cellfun(@(one) isfield(one, 'holes'), holes))
    error('eem:argument', ['eem_hollow: a hole is hollow itself, but must be a plain shape; ', ...
                           'make what lies in it another piece or part']);
  end
  if isfield(shape, 'holes')
    holes = [shape.holes, holes];
    shape = shape.outer;
  end
  hollow = struct('kind', 'hollow', 'outer', shape, 'holes', {holes});
end

%!test
%! tube = eem_ground(eem_hollow(eem_rect(5, 5), eem_circle(2)));
%! sol = eem_solve([tube, eem_signal(eem_circle(1))]);
%! assert (sol.Z0, 376.730313668 / (2 * pi) * log(2), -1e-8)
%!error <eem_hollow: hole is missing> eem_hollow(eem_circle(1))
