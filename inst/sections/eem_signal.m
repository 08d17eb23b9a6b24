function part = eem_signal(shape, varargin)
  %EEM_SIGNAL  A conductor that carries a signal.
  %   PART = EEM_SIGNAL(SHAPE) makes the shape solid metal. Join parts with [ ] to make a section.
  %   Signals are numbered in the order in which they appear there, and may not touch other metal.
  %
  %   PART = EEM_SIGNAL({SHAPE1, SHAPE2, ...}) makes one conductor of several pieces, such as
  %   strands. They may touch, overlap or lie apart, and are all at one voltage. Where they overlap,
  %   a later piece displaces an earlier one. An array of shapes of one kind serves as well;
  %   unlike shapes need the braces.
  %
  %   PART = EEM_SIGNAL(SHAPE, NAME, VALUE, ...) takes the options
  %     'sigma'      conductivity in S/m; default 5.8e7, copper; Inf is lossless
  %     'roughness'  rms height of the surface in metres; default 0
  %     'huray'      [radius ratio] in place of 'roughness': the radius in metres of the nodules in
  %                  Huray's model, and their surface over that of the flat metal
  %     'mur'        relative permeability; default 1
  %     'london'     a superconductor's penetration depth in metres; default 0, for normal metal.
  %                  'sigma' is then that of its normal carriers, and 0 by default.
  %   Each takes one value, or one for each piece ('huray' a row for each). They change the line at
  %   frequency (see EEM_RLGC), not the result of EEM_SOLVE. Copper-clad steel is
  %   EEM_SIGNAL({OUTER, CORE}, 'sigma', [5.8e7 5e6], 'mur', [1 100]).
  %
  %   Example: two bars in a box.
  %     >> left = eem_signal(eem_rect(0.4, 0.2, 'center', [-0.3 0]));
  %     >> right = eem_signal(eem_rect(0.4, 0.2, 'center', [0.3 0]));
  %     >> sol = eem_solve([eem_shield(eem_rect(2, 1)), left, right]);
  %     >> fprintf('odd %.4f, even %.4f ohm\n', sol.Zodd, sol.Zeven)
  %     odd 52.2116, even 95.4069 ohm
  %
  %
  %   See also EEM_GROUND, EEM_SHIELD, EEM_FLOATING, EEM_HOLLOW, EEM_DIELECTRIC, EEM_SOLVE.
  if nargin < 1
    eem_check.required('eem_signal', nargin, {'shape'});
  end
  part = metal_part('eem_signal', 'signal', shape, varargin);
end

%!assert (getfield(eem_signal(eem_circle(1), 'Sigma', Inf), 'sigma'), Inf)
%!error <eem_signal: expected a shape .* but got a part> eem_signal(eem_signal(eem_circle(1)))
