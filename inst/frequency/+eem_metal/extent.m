function box = extent(shape)
  %EXTENT  The box round a shape, as the rows [left right] and [bottom top].

  switch shape.kind
    case 'hollow'
      box = eem_metal.extent(shape.outer);
    case 'layer'
      box = [shape.x; shape.y];
    case 'circle'
      box = shape.center(:) + shape.radius * [-1 1];
    case 'rect'
      turned = abs([cos(shape.angle), sin(shape.angle); sin(shape.angle), cos(shape.angle)]);
      box = shape.center(:) + turned * shape.size(:) * [-1 1] / 2;
    otherwise
      box = [min(shape.xy, [], 1); max(shape.xy, [], 1)]';
  end
end
