function parts = plot_outlines(section)
  %PLOT_OUTLINES  The pieces of EEM_CHECK.PIECES, with what it takes to draw them:
  %     z, holes   the corners as complex numbers, and a cell with those of each hole
  %     box        [x1 x2 y1 y2]. A layer has infinite ends, and no z until CLIP_PARTS gives it one.
  %     closed     false for a strip
  %     faulty     a shape that is impossible in itself is kept as far as it can be, with a warning
  parts = struct('role', {}, 'part', {}, 'conductor', {}, 'er', {}, 'z', {}, 'faulty', {});
  if isempty(section)
    return
  end
  parts = eem_check.pieces('eem_plot', section);
  [outlines, fault] = try_outlines(section);
  if ~isempty(fault)
    warning('eem:geometry', '%s', fault);
  end
  corners = @(xy) complex(double(xy(:, 1)), double(xy(:, 2)));
  for k = 1:numel(parts)
    shape = parts(k).shape;
    if isempty(fault)
      [outline, parts(k).faulty] = deal(outlines(k), false);
    else
      [outline, parts(k).faulty] = salvaged_outline(shape, parts(k).role);
    end
    parts(k).z = corners(outline.xy);
    parts(k).holes = cellfun(corners, outline.holes, 'UniformOutput', false);
    parts(k).closed = outline.closed;
    parts(k).box = bounding_box(vertcat(parts(k).z, parts(k).holes{:}));
    if strcmp(shape.kind, 'hollow')
      shape = shape.outer;
    end
    if strcmp(shape.kind, 'layer')
      parts(k).z = [];
      parts(k).box = double([shape.x(1), shape.x(2), shape.y(1), shape.y(2)]);
    end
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

function [outline, faulty] = salvaged_outline(shape, role)
  alone = @(shape, role) try_outlines(struct('role', role, 'shape', shape, 'er', 1, 'tand', 0, ...
                                             'sigma', Inf, 'roughness', 0));
  if isfield(shape, 'material')
    shape = rmfield(shape, 'material');
  end
  outline = alone(shape, role);
  faulty = isempty(outline);
  if ~faulty
    return
  elseif strcmp(shape.kind, 'hollow')
    outline = salvaged_outline(shape.outer, 'ground');
    holes = cellfun(@(hole) {salvaged_outline(hole, 'ground')}, shape.holes);
    outline.holes = cellfun(@(hole) {hole.xy}, holes);
    return
  end
  shape.radius = 0;
  outline = alone(shape, 'ground');
  if isempty(outline)
    outline = struct('xy', [0 0], 'closed', false, 'holes', {{}});
    if isfield(shape, 'xy')
      [outline.xy, outline.closed] = deal(shape.xy, size(shape.xy, 1) > 2);
    elseif isfield(shape, 'center')
      outline.xy = shape.center(:).';
    end
  end
end
