function point = check_point(caller, name, point)
  %CHECK_POINT  Two finite coordinates, as the row [x y].
  if ~(isnumeric(point) && numel(point) == 2)
    error('eem:argument', '%s: %s is %s, but must be a point [x y]', ...
          caller, name, describe_value(point));
  end
  point = check_array(caller, name, point(:).', 'finite');
end
