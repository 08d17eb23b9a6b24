function shape = eem_polygon(xy, varargin)
  %EEM_POLYGON  A polygon, convex or not.
  %   SHAPE = EEM_POLYGON(XY) joins the points in the rows of the n-by-2 array XY, in either
  %   direction, and closes the outline; a 2-by-n array works too. Points may repeat or lie in
  %   line. EEM_SOLVE rejects an outline that crosses itself or has no area.
  %
  %   SHAPE = EEM_POLYGON(XY, 'radius', R) rounds every corner, inward or outward, with an arc of
  %   radius R. The arcs must fit on the sides.
  %
  %   Example: a square bar, given by its corners, in a shield twice as wide.
  %     >> bar = eem_polygon([-1 -1; 1 -1; 1 1; -1 1]);
  %     >> sol = eem_solve([eem_shield(eem_rect(4, 4)), eem_signal(bar)]);
  %     >> fprintf('%.4f ohm\n', sol.Z0)
  %     36.8113 ohm
  %
  %
  %   See also EEM_RECT, EEM_CIRCLE, EEM_STRIP, EEM_LAYER.
  if nargin < 1
    eem_check.required('eem_polygon', nargin, {'xy'});
  end
  [count, across, pages] = size(xy);
  if count == 2 && across > 2 && pages == 1
    xy = xy.';
  elseif count < 3 || across ~= 2 || pages ~= 1
    error('eem:argument', ['eem_polygon: xy is %s, but must be n-by-2 with a row [x y] for ', ...
                           'each of 3 or more points'], eem_check.describe(xy));
  end
  shape = struct('kind', 'polygon', 'xy', eem_check.array('eem_polygon', 'xy', xy, 'finite'), ...
                 'radius', 0);
  if nargin > 1
    opts = eem_check.options('eem_polygon', struct('radius', 0), varargin);
    shape.radius = eem_check.number('eem_polygon', 'radius', opts.radius, 'nonnegative');
  end
end

%!assert (eem_polygon([0 1 0; 0 0 2]), eem_polygon([0 0; 1 0; 0 2]))
%!error <3 or more points> eem_polygon([0 0; 1 1])
