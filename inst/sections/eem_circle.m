function shape = eem_circle(radius, varargin)
  %EEM_CIRCLE  A circle, solved as a true arc.
  %   SHAPE = EEM_CIRCLE(RADIUS) is centred on the origin. It takes the radius, where EEM_COAX
  %   and EEM_SLABLINE take diameters.
  %
  %   SHAPE = EEM_CIRCLE(RADIUS, 'center', [X Y]) puts its centre at that point.
  %
  %   Example: two wires 1 mm thick, with their centres 3 mm apart.
  %     >> wire = eem_signal(eem_circle(0.5e-3));
  %     >> back = eem_ground(eem_circle(0.5e-3, 'center', [3e-3 0]));
  %     >> sol = eem_solve([wire, back]);
  %     >> fprintf('%.3f ohm\n', sol.Z0)
  %     211.383 ohm
  %
  %
  %   See also EEM_RECT, EEM_POLYGON, EEM_STRIP, EEM_LAYER, EEM_COAX.
  if nargin < 1
    eem_check.required('eem_circle', nargin, {'radius'});
  end
  radius = eem_check.number('eem_circle', 'radius', radius, 'positive');
  shape = struct('kind', 'circle', 'radius', radius, 'center', [0, 0]);
  if nargin > 1
    opts = eem_check.options('eem_circle', struct('center', [0, 0]), varargin);
    shape.center = eem_check.point('eem_circle', 'center', opts.center);
  end
end

%!assert (eem_circle(2, 'CENTER', [1; 3]), struct('kind', 'circle', 'radius', 2, 'center', [1 3]))
%!error <eem_circle: radius is 0> eem_circle(0)
