function parts = plot_outlines(section)
  %PLOT_OUTLINES  For each part: role, er, closed, faulty, and its corners z as complex numbers.
  %   box is [x1 x2 y1 y2]. A layer has only that, with infinite ends, until CLIP_PARTS gives it z.
  %   A shape that is impossible in itself is kept as far as it can be drawn, with a warning.
  parts = struct('role', {}, 'er', {}, 'z', {}, 'closed', {}, 'box', {}, 'faulty', {});
  if isempty(section)
    return
  end
  [outlines, fault] = try_outlines(section);
  if ~isempty(fault)
    warning('eem:geometry', '%s', fault);
  end
  for k = 1:numel(section)
    shape = section(k).shape;
    if isempty(fault)
      outline = outlines(k);
      faulty = false;
    else
      [outline, faulty] = salvaged_outline(section(k));
    end
    z = complex(double(outline.xy(:, 1)), double(outline.xy(:, 2)));
    box = bounding_box(z);
    if strcmpi(shape.kind, 'layer')
      z = [];
      box = double([shape.x(1), shape.x(2), shape.y(1), shape.y(2)]);
    end
    parts(k) = struct('role', lower(section(k).role), 'er', double(section(k).er), 'z', z, ...
                      'closed', outline.closed, 'box', box, 'faulty', faulty);
  end
end

function [outlines, fault] = try_outlines(section)
  outlines = [];
  fault = '';
  try
    outlines = eem_core.gateway('outline', 'eem_plot', section);
  catch failure
    if ~strcmp(failure.identifier, 'eem:geometry')
      rethrow(failure);
    end
    fault = failure.message;
  end
end

function [outline, faulty] = salvaged_outline(part)
  outline = try_outlines(part);
  faulty = isempty(outline);
  if ~faulty
    return
  end
  part.role = 'ground';
  part.shape.radius = 0;
  outline = try_outlines(part);
  if isempty(outline) && isfield(part.shape, 'xy')
    outline = struct('xy', part.shape.xy, 'closed', size(part.shape.xy, 1) > 2);
  elseif isempty(outline) && isfield(part.shape, 'center')
    outline = struct('xy', part.shape.center(:).', 'closed', false);
  elseif isempty(outline)
    outline = struct('xy', [0 0], 'closed', false);
  end
end
