function shape = eem_strip(from, to, varargin)
  %EEM_STRIP  A straight piece of metal of no thickness.
  %   SHAPE = EEM_STRIP([X1 Y1], [X2 Y2]) joins the two points. It can be a signal or a ground,
  %   and may lie on the surface of a dielectric or pass through it. Its impedance is well
  %   defined, but its loss and peak field are not: those need a thickness.
  %
  %   Example: a strip 0.6 wide in the middle of a box 1 by 0.5.
  %     >> strip = eem_strip([-0.3 0], [0.3 0]);
  %     >> sol = eem_solve([eem_shield(eem_rect(1, 0.5)), eem_signal(strip)]);
  %     >> fprintf('%.4f ohm\n', sol.Z0)
  %     55.5653 ohm
  %
  %
  %   See also EEM_RECT, EEM_LAYER, EEM_STRIPLINE.
  if nargin ~= 2
    eem_check.required('eem_strip', nargin, {'[x1 y1]', '[x2 y2]'});
    error('eem:argument', 'eem_strip: got %d arguments; call eem_strip([x1 y1], [x2 y2])', ...
          nargin);
  end
  xy = [eem_check.point('eem_strip', 'the first end', from)
        eem_check.point('eem_strip', 'the second end', to)];
  if xy(1) == xy(2) && xy(3) == xy(4)
    error('eem:argument', 'eem_strip: both ends are %s, but they must differ', ...
          eem_check.describe(xy(1, :)));
  end
  shape = struct('kind', 'strip', 'xy', xy);
end

%!assert (eem_strip([0; 1], [2; 3]), struct('kind', 'strip', 'xy', [0 1; 2 3]))
%!error <both ends are> eem_strip([1 2], [1 2])
