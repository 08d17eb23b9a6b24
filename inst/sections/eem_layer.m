function shape = eem_layer(y1, y2, varargin)
  %EEM_LAYER  An infinitely wide horizontal layer.
  %   SHAPE = EEM_LAYER(Y1, Y2) is everything between the heights Y1 and Y2, in either order.
  %   Either may be infinite: EEM_LAYER(-Inf, 0) as a ground is a ground plane, and
  %   EEM_LAYER(-Inf, Inf) as a dielectric is a uniform filling. Equal heights give a ground sheet
  %   of no thickness. A shield clips a layer. A layer cannot be a signal.
  %
  %   SHAPE = EEM_LAYER(Y1, Y2, 'x', [X1 X2]) keeps only the part between X1 and X2. With one
  %   infinite end it is a half-infinite slab, such as the side ground of a coplanar line.
  %
  %   Example: a wire 1 mm thick, with its centre 1.5 mm above a ground plane.
  %     >> wire = eem_signal(eem_circle(0.5e-3, 'center', [0 1.5e-3]));
  %     >> sol = eem_solve([wire, eem_ground(eem_layer(-Inf, 0))]);
  %     >> fprintf('%.3f ohm\n', sol.Z0)
  %     105.692 ohm
  %
  %
  %   See also EEM_GROUND, EEM_DIELECTRIC, EEM_RECT, EEM_MICROSTRIP.
  if nargin < 2
    eem_check.required('eem_layer', nargin, {'y1', 'y2'});
  end
  y = sort([eem_check.number('eem_layer', 'y1', y1, 'notnan'), ...
            eem_check.number('eem_layer', 'y2', y2, 'notnan')]);
  if y(1) == y(2) && isinf(y(1))
    error('eem:argument', 'eem_layer: y1 and y2 are both %g, so the layer is nowhere', y(1));
  end
  shape = struct('kind', 'layer', 'y', y, 'x', [-Inf, Inf]);
  if nargin > 2
    opts = eem_check.options('eem_layer', struct('x', shape.x), varargin);
    x = eem_check.array('eem_layer', 'x', opts.x, 'notnan');
    if numel(x) ~= 2 || x(1) == x(2)
      error('eem:argument', 'eem_layer: x is %s, but must be two different ends [x1 x2]', ...
            eem_check.describe(x));
    end
    shape.x = sort([x(1), x(2)]);
  end
end

%!assert (eem_layer(0, -Inf), struct('kind', 'layer', 'y', [-Inf 0], 'x', [-Inf Inf]))
%!error <y2 is NaN> eem_layer(0, NaN)
