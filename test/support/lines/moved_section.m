function section = moved_section(section, map, shift)
  %MOVED_SECTION  The section with each point p taken to MAP * p + SHIFT.
  %   MAP is a 2-by-2 rotation or reflection times a scale. With layers it must be diagonal.
  if nargin < 3
    shift = [0, 0];
  end
  for k = 1:numel(section)
    section(k).shape = moved_shape(section(k).shape, map, shift);
  end
end

function shape = moved_shape(shape, map, shift)
  scale = hypot(map(1, 1), map(2, 1));
  for name = {'pieces', 'holes'}
    if isfield(shape, name{1})
      shape.(name{1}) = cellfun(@(member) {moved_shape(member, map, shift)}, shape.(name{1}));
    end
  end
  if isfield(shape, 'outer')
    shape.outer = moved_shape(shape.outer, map, shift);
  end
  for name = {'center', 'xy'}
    if isfield(shape, name{1})
      shape.(name{1}) = shape.(name{1}) * map.' + shift;
    end
  end
  if isfield(shape, 'radius')
    shape.radius = scale * shape.radius;
  end
  if strcmp(shape.kind, 'rect')
    along = map * [cos(shape.angle); sin(shape.angle)];
    shape.angle = atan(along(2) / along(1));
    shape.size = scale * shape.size;
  elseif strcmp(shape.kind, 'layer')
    assert(isdiag(map));
    shape.x = sort(map(1, 1) * shape.x + shift(1));
    shape.y = sort(map(2, 2) * shape.y + shift(2));
  end
end
