function part = eem_ground(shape, varargin)
  %EEM_GROUND  Metal at 0 V that carries the return current.
  %   PART = EEM_GROUND(SHAPE) makes the shape solid, grounded metal. Grounds may touch and overlap
  %   each other and the shield, as a ridge or a septum does. Those that do not touch are at 0 V
  %   all the same. EEM_GROUND(EEM_LAYER(-Inf, 0)) is a ground plane.
  %
  %   PART = EEM_GROUND({SHAPE1, SHAPE2, ...}) makes one part of several pieces, as EEM_SIGNAL does.
  %
  %   PART = EEM_GROUND(SHAPE, NAME, VALUE, ...) takes the metal's options, which EEM_SIGNAL
  %   explains: 'sigma', 'roughness', 'huray', 'mur' and 'london'.
  %
  %   Example: a wall across a shield leaves a square coax in its left half.
  %     >> wall = eem_ground(eem_rect(0.5, 3, 'center', [1.25 0]));
  %     >> outer = eem_shield(eem_rect(4, 2, 'center', [1 0]));
  %     >> sol = eem_solve([outer, wall, eem_signal(eem_rect(1, 1))]);
  %     >> fprintf('%.4f ohm\n', sol.Z0)
  %     36.8113 ohm
  %
  %
  %   See also EEM_SHIELD, EEM_SIGNAL, EEM_LAYER, EEM_SOLVE.
  if nargin < 1
    eem_check.required('eem_ground', nargin, {'shape'});
  end
  part = metal_part('eem_ground', 'ground', shape, varargin);
end

%!assert (getfield(eem_ground(eem_layer(-Inf, 0)), 'role'), 'ground')
%!error <eem_ground: sigma is 0> eem_ground(eem_circle(1), 'sigma', 0)
