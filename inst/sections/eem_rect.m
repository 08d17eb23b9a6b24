function shape = eem_rect(width, height, varargin)
  %EEM_RECT  A rectangle, which may be rotated or have round corners.
  %   SHAPE = EEM_RECT(WIDTH, HEIGHT) is centred on the origin, with WIDTH along x and HEIGHT
  %   along y. One of the two may be 0, for metal of no thickness. A shape becomes a part of a
  %   section through EEM_SIGNAL, EEM_GROUND, EEM_SHIELD or EEM_DIELECTRIC. Note that RECTCOAX
  %   follows its paper instead: it takes heights first, and calls the angle 'alpha'.
  %
  %   SHAPE = EEM_RECT(WIDTH, HEIGHT, NAME, VALUE, ...) takes the options
  %     'center'  the point [x y] of its centre; default [0 0]
  %     'angle'   radians anticlockwise about its centre; default 0
  %     'radius'  of the corners, at most half the shorter side; default 0
  %
  %   Example: a square coax whose bar is half as wide as its shield.
  %     >> sol = eem_solve([eem_shield(eem_rect(2, 2)), eem_signal(eem_rect(1, 1))]);
  %     >> fprintf('%.4f ohm\n', sol.Z0)
  %     36.8113 ohm
  %
  %
  %   See also EEM_CIRCLE, EEM_POLYGON, EEM_STRIP, EEM_LAYER, EEM_SOLVE.
  if nargin < 2
    eem_check.required('eem_rect', nargin, {'width', 'height'});
  end
  sides = [eem_check.number('eem_rect', 'width', width, 'nonnegative'), ...
           eem_check.number('eem_rect', 'height', height, 'nonnegative')];
  if sides(1) + sides(2) == 0
    error('eem:argument', 'eem_rect: width and height are both 0, but one must be positive');
  end
  shape = struct('kind', 'rect', 'size', sides, 'center', [0, 0], 'angle', 0, 'radius', 0);
  if nargin > 2
    opts = eem_check.options('eem_rect', struct('center', [0, 0], 'angle', 0, 'radius', 0), ...
                             varargin);
    shape.center = eem_check.point('eem_rect', 'center', opts.center);
    shape.angle = eem_check.number('eem_rect', 'angle', opts.angle, 'finite');
    shape.radius = eem_check.number('eem_rect', 'radius', opts.radius, 'nonnegative');
  end
end

%!assert (eem_rect(int8(3), single(0.5), 'Center', [1; 2]), eem_rect(3, 0.5, 'center', [1 2]))
%!error <eem_rect: height is -1> eem_rect(1, -1)
%!error <both 0> eem_rect(0, 0)
