function part = eem_shield(shape, varargin)
  %EEM_SHIELD  Grounded metal everywhere outside a shape.
  %   PART = EEM_SHIELD(SHAPE) encloses the line in a rectangle, circle or polygon, which is the
  %   shield's inner surface. Signals must lie inside it; grounds and dielectrics are clipped by it.
  %
  %   PART = EEM_SHIELD(SHAPE, NAME, VALUE, ...) takes the metal's options, which EEM_SIGNAL
  %   explains: 'sigma', 'roughness', 'huray', 'mur' and 'london'.
  %
  %   Example: a round coax in air.
  %     >> sol = eem_solve([eem_shield(eem_circle(3.5e-3)), eem_signal(eem_circle(1.52e-3))]);
  %     >> fprintf('%.3f ohm\n', sol.Z0)
  %     50.009 ohm
  %
  %
  %   See also EEM_GROUND, EEM_SIGNAL, EEM_COAX, RECTCOAX.
  if nargin < 1
    eem_check.required('eem_shield', nargin, {'shape'});
  end
  part = metal_part('eem_shield', 'shield', shape, varargin);
end

%!assert (getfield(eem_shield(eem_rect(2, 1), 'roughness', 1e-6), 'roughness'), 1e-6)
%!error <eem_shield: shape is missing> eem_shield()
