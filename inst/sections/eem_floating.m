function part = eem_floating(shape, varargin)
  %EEM_FLOATING  Metal that is connected to nothing, such as an open guard trace.
  %   PART = EEM_FLOATING(SHAPE) makes the shape solid metal with no net charge and no net current.
  %   It takes whatever potential the field gives it, which EEM_FIELD returns at any point inside
  %   it. It is not a signal, so it has no row in Z0, C or L. It must be finite, and may not touch
  %   other metal.
  %
  %   PART = EEM_FLOATING({SHAPE1, SHAPE2, ...}) makes one conductor of several pieces, which share
  %   one potential even if they lie apart. For metal that floats separately, make separate parts.
  %
  %   PART = EEM_FLOATING(SHAPE, NAME, VALUE, ...) takes the metal's options, which EEM_SIGNAL
  %   explains: 'sigma', 'roughness', 'huray', 'mur' and 'london'.
  %
  %   Example: a tube floats in a coax, and splits the voltage in two.
  %     >> tube = eem_floating(eem_hollow(eem_circle(3), eem_circle(2)));
  %     >> sol = eem_solve([eem_coax(2, 12), tube]);
  %     >> fprintf('%.3f ohm, %.3f V on the tube\n', sol.Z0, eem_field(sol, 2.5, 0))
  %     83.120 ohm, 0.500 V on the tube
  %
  %
  %   See also EEM_SIGNAL, EEM_GROUND, EEM_HOLLOW, EEM_FIELD.
  if nargin < 1
    eem_check.required('eem_floating', nargin, {'shape'});
  end
  part = metal_part('eem_floating', 'floating', shape, varargin);
end

%!test
%! sol = eem_solve([eem_coax(2, 12), eem_floating(eem_hollow(eem_circle(3), eem_circle(2)))]);
%! assert (sol.Z0, 376.730313668 / (2 * pi) * log(4), -1e-8)
%!error <eem_floating: shape is missing> eem_floating()
