function point = point(caller, name, point)
  %POINT  Two finite coordinates, as the row [x y].
  if ~(isnumeric(point) && numel(point) == 2)
    error('eem:argument', '%s: %s is %s, but must be a point [x y]', ...
          caller, name, eem_check.describe(point));
  end
  point = eem_check.array(caller, name, point(:).', 'finite');
end
