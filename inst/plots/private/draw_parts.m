function [handles, lines, labels] = draw_parts(ax, scene, window, draw_lines)
  %DRAW_PARTS  Draw the dielectrics, then whatever DRAW_LINES() does, then the metal.
  %   Signals come last, so that one inside other metal shows. HANDLES has one for each piece.
  parts = scene.parts;
  roles = {parts.role};
  handles = cell(numel(parts), 1);
  [er, tints] = dielectric_tints(parts);
  dielectrics = find(strcmp(roles, 'dielectric'));
  for k = as_row(dielectrics)
    if strcmp(scene.what, 'geometry') && ~scene.over_map
      handles{k} = fill_region(ax, parts(k), tints(er == parts(k).er, :));
    elseif strcmp(scene.what, 'current')
      handles{k} = draw_line(ax, NaN);
    else
      handles{k} = draw_line(ax, interface(parts(k), parts(dielectrics), window), ...
                             'Color', [0.7 0.25 0.15], 'LineWidth', 1);
    end
  end
  lines = draw_lines();

  for role = {{'shield', 'ground'}, 'floating', 'signal'}
    for k = as_row(find(ismember(roles, role{1})))
      handles{k} = draw_metal(ax, parts(k), metal_look(parts, k, scene.what), window);
    end
  end
  if strcmp(scene.what, 'geometry')
    for part = as_row(parts(strcmp(roles, 'shield'))) % again, in case a signal hides it
      draw_line(ax, rims(part), 'Color', [0.25 0.26 0.28], 'LineWidth', 0.75);
    end
  end
  for part = as_row(parts([parts.faulty]))
    markers = {'x', 'none'};
    curved = numel(rims(part)) > 50; % a quarter circle has more corners; marks would hide it
    draw_line(ax, rims(part), 'Color', [0.85 0 0], 'LineWidth', 1.5, 'Marker', markers{1 + curved});
  end
  handles = vertcat(handles{:});
  labels = label_parts(ax, parts, window, scene.what);
end

function look = metal_look(parts, k, what)
  % The colours of a face, of its edge, and of a strip. In the view of the current, faces are bare.
  looks = {'signal', [0.91 0.58 0.3], [0.5 0.22 0.03], [0.95 0.5 0.1]
           'floating', [0.9 0.68 0.86], [0.5 0.15 0.5], [0.78 0.3 0.72]
           parts(k).role, [0.72 0.73 0.75], [0.25 0.26 0.28], [0.3 0.31 0.33]};
  [~, face, edge, strip] = looks{find(strcmp(looks(:, 1), parts(k).role), 1), :};
  % Within a part, each poorer metal is a shade darker.
  [darker, shades] = deal(0.8, 3); % chosen by eye; a fourth would hide the edges
  own = parts([parts.part] == parts(k).part);
  [~, ~, rank] = unique([-[own.sigma]; own.mur; own.london].', 'rows');
  face = face * darker^mod(rank(parts(k).piece) - 1, shades);
  look = struct('face', face, 'edge', edge, 'strip', strip, 'filled', true);
  if strcmp(what, 'electrodes')
    faded = @(colour) 1 - 0.3 * (1 - colour);
    [look.face, look.edge, look.strip] = deal(faded(face), face, faded(face));
  elseif strcmp(what, 'current')
    [look.filled, look.edge] = deal(isinf(parts(k).sigma), looks{end, 3});
  end
end

function h = draw_metal(ax, part, look, window)
  pixel = box_size(window) / 500; % of a default figure
  speck = 3 * pixel; % less gets a dot
  z = rims(part);
  if ~look.filled
    h = draw_line(ax, z, 'Color', look.edge, 'LineWidth', 0.5);
    return
  end
  region = part;
  if strcmp(part.role, 'shield')
    overhang = 0.02; % twice that of the clipped parts, so the hole stays inside
    [region.z, region.holes] = deal(box_corners(grown(window, overhang)), {flipud(part.z)});
  end
  if part.closed || isempty(part.z)
    h = fill_region(ax, region, look.face);
    draw_line(ax, z, 'Color', look.edge, 'LineWidth', 0.75);
  else
    h = draw_line(ax, z, 'Color', look.strip, 'LineWidth', 2.5);
  end
  if ~isempty(part.z) && box_size(part.box) > 0 && box_size(bounding_box(part.z)) < speck
    draw_line(ax, z(1), 'Color', look.edge, 'Marker', 'o', 'MarkerSize', 3, ...
              'MarkerFaceColor', look.face);
  end
end

function h = fill_region(ax, part, colour)
  z = part.z;
  if ~(part.closed && numel(z) > 2)
    h = draw_line(ax, NaN);
    return
  end
  holes = part.holes(cellfun('length', part.holes) > 2 & ~part.faulty);
  [~, order] = sort(cellfun(@(hole) min(real(hole)), holes));
  for k = as_row(order)
    z = with_hole(z, holes{k});
  end
  h = patch('Parent', ax, 'XData', real(z), 'YData', imag(z), 'FaceColor', colour, ...
            'EdgeColor', 'none');
end

function z = with_hole(z, hole)
  % One polygon, with a cut from the hole to the nearest side on its left: gnuplot shows a cut
  % that leaves the material.
  [~, leftmost] = min(real(hole));
  start = hole(leftmost);
  sides = z([2:end, 1]) - z;
  along = imag(start - z) ./ imag(sides);
  doors = z + along .* sides;
  distance = abs(start - doors);
  distance(~(along >= 0 & along <= 1 & real(doors) <= real(start))) = Inf;
  [nearest, side] = min(distance);
  if isinf(nearest) % the hole touches the rim, to within rounding
    doors = z;
    [~, side] = min(abs(z - start));
  end
  z = [z(1:side); doors(side); hole([leftmost:end, 1:leftmost]); doors(side); z(side + 1:end)];
end

function z = interface(part, dielectrics, window)
  % The stretches of a dielectric's rims that have different permittivities on their two sides.
  step = box_size(window) / 500; % a pixel of a default figure
  aside = 1e-5 * box_size(window); % far below a pixel, and far above rounding
  loops = [{part.z}, part.holes];
  loops = loops(cellfun('length', loops) > 1);
  for k = 1:numel(loops)
    z = loops{k}([1:end, 1]);
    pieces = max(1, ceil(abs(diff(z)) / step));
    steps = repelem(diff(z) ./ pieces, pieces);
    z = z(1) + [0; cumsum(steps)];
    sides = z(2:end) - steps / 2 + 1i * aside * sign(steps) .* [1 -1];
    er = ones(size(sides));
    for other = as_row(dielectrics)
      er(in_part(sides, other)) = other.er;
    end
    differs = er(:, 1) ~= er(:, 2);
    z(~([differs; false] | [false; differs])) = NaN;
    loops{k} = [NaN(k > 1); z];
  end
  z = vertcat(loops{:});
end

function inside = in_part(z, part)
  inside = false(size(z));
  loops = [{part.z}, part.holes];
  for k = as_row(find(cellfun('length', loops) > 2))
    near = find(in_box(z, bounding_box(loops{k})));
    if ~isempty(near)
      within = inpolygon(real(z(near)), imag(z(near)), real(loops{k}), imag(loops{k}));
      inside(near(within)) = k == 1;
    end
  end
end

function labels = label_parts(ax, parts, window, what)
  labels = [];
  room = box_size(window) / 30; % the height of a digit in a default figure
  shown = ~cellfun('isempty', {parts.z});
  signal = strcmp({parts.role}, 'signal');
  count = max([0, parts(signal).conductor]);
  for number = 1:count * (count > 1 && strcmp(what, 'geometry'))
    at = number_place(parts(shown & [parts.conductor] == number), room);
    if in_box(at, window)
      labels = [labels; text(real(at), imag(at), sprintf('%d', number), 'Parent', ax, ...
                             'HorizontalAlignment', 'center')]; %#ok<AGROW>
    end
  end
  floating = find(shown & strcmp({parts.role}, 'floating'), 1);
  if ~isempty(floating) && ~strcmp(what, 'current')
    labels = [labels; draw_key(ax, metal_look(parts, floating, what), window, room)];
  end
end

function at = number_place(pieces, room)
  % A number goes inside its signal if there is room, and otherwise above it.
  at = NaN;
  if isempty(pieces)
    return
  end
  box = bounding_box(vertcat(pieces.z));
  [~, sides] = box_size(box);
  at = mean(box_corners(box));
  if min(sides) < room || ~any(arrayfun(@(piece) in_part(at, piece), pieces))
    tops = arrayfun(@(piece) max(imag(piece.z)), pieces);
    highest = bounding_box(vertcat(pieces(tops > box(4) - room).z));
    at = complex(mean(highest(1:2)), box(4) + room);
  end
end

function label = draw_key(ax, look, window, room)
  % In the upper left corner. A legend would fight the colour bar for the axes' position.
  at = complex(window(1) + room, window(4) - 0.6 * room);
  draw_line(ax, at, 'Marker', 's', 'MarkerSize', 7, 'Color', look.edge, ...
            'MarkerFaceColor', look.face);
  label = text(real(at), imag(at), '   floating', 'Parent', ax, 'Color', look.edge, ...
               'FontSize', 0.9 * get(ax, 'FontSize'), 'VerticalAlignment', 'middle');
end

function z = rims(part)
  % The outline and those of the holes, each closed, with NaN between.
  loops = [{part.z}, part.holes];
  loops = cellfun(@(loop) [NaN; loop; loop(1)], loops(~cellfun('isempty', loops)), ...
                  'UniformOutput', false);
  z = vertcat(loops{:});
  z = z(2:end);
end
