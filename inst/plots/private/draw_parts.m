function [handles, lines, labels] = draw_parts(ax, scene, window, draw_lines)
  %DRAW_PARTS  Draw the dielectrics, then whatever DRAW_LINES() does, then the metal.
  %   Signals come last, so that one inside other metal shows. HANDLES has one for each part.
  parts = scene.parts;
  roles = {parts.role};
  handles = cell(numel(parts), 1);
  [er, tints] = dielectric_tints(parts);
  dielectrics = find(strcmp(roles, 'dielectric'));
  for k = as_row(dielectrics)
    if strcmp(scene.what, 'geometry') && ~scene.over_map
      handles{k} = fill_region(ax, parts(k).z, tints(er == parts(k).er, :), parts(k).closed);
    else
      handles{k} = draw_line(ax, interface(parts(k), parts(dielectrics), window), ...
                             'Color', [0.7 0.25 0.15], 'LineWidth', 1);
    end
  end
  lines = draw_lines();

  signals = find(strcmp(roles, 'signal'));
  for k = as_row([find(strcmp(roles, 'shield') | strcmp(roles, 'ground')), signals])
    handles{k} = draw_metal(ax, parts(k), window, strcmp(scene.what, 'electrodes'));
  end
  if strcmp(scene.what, 'geometry')
    for part = as_row(parts(strcmp(roles, 'shield'))) % again, in case a signal hides it
      draw_line(ax, closed(part.z), 'Color', [0.25 0.26 0.28], 'LineWidth', 0.75);
    end
  end
  for part = as_row(parts([parts.faulty]))
    draw_line(ax, closed(part.z), 'Color', [0.85 0 0], 'LineWidth', 1.5, 'Marker', 'x');
  end
  handles = vertcat(handles{:});
  labels = [];
  if strcmp(scene.what, 'geometry') && numel(signals) > 1
    labels = number_signals(ax, parts(signals), window);
  end
end

function h = draw_metal(ax, part, window, faint)
  [face, edge, bare] = deal([0.72 0.73 0.75], [0.25 0.26 0.28], [0.3 0.31 0.33]);
  if strcmp(part.role, 'signal')
    [face, edge, bare] = deal([0.91 0.58 0.3], [0.5 0.22 0.03], [0.95 0.5 0.1]);
  end
  if faint
    [face, edge, bare] = deal(1 - 0.3 * (1 - face), face, 1 - 0.3 * (1 - face));
  end
  z = closed(part.z);
  region = part.z;
  if strcmp(part.role, 'shield')
    region = outside(part.z, window);
  end
  if part.closed || isempty(z)
    h = fill_region(ax, region, face, true);
    draw_line(ax, z, 'Color', edge, 'LineWidth', 0.75);
  else
    h = draw_line(ax, z, 'Color', bare, 'LineWidth', 2.5);
  end
  speck = box_size(window) / 150; % three pixels of a default figure; less gets a dot
  if ~isempty(z) && box_size(part.box) > 0 && box_size(bounding_box(z)) < speck
    draw_line(ax, z(1), 'Color', edge, 'Marker', 'o', 'MarkerSize', 3, 'MarkerFaceColor', face);
  end
end

function region = outside(hole, window)
  % One polygon: the frame and the hole, joined by a cut that stays in the metal.
  overhang = 0.02; % twice that of the clipped parts, so the hole stays inside
  region = closed(box_corners(grown(window, overhang)));
  [~, leftmost] = min(real(hole));
  if ~isempty(hole)
    door = complex(real(region(1)), imag(hole(leftmost)));
    region = [region(1:4); door; hole([leftmost:-1:1, end:-1:leftmost]); door];
  end
end

function h = fill_region(ax, z, colour, has_area)
  if has_area && numel(z) > 2
    h = patch('Parent', ax, 'XData', real(z), 'YData', imag(z), 'FaceColor', colour, ...
              'EdgeColor', 'none');
  else
    h = draw_line(ax, NaN);
  end
end

function z = interface(part, dielectrics, window)
  % The stretches of a dielectric's outline that have different permittivities on their two sides.
  z = closed(part.z);
  if numel(z) < 3
    z = NaN;
    return
  end
  step = box_size(window) / 500; % a pixel of a default figure
  aside = 1e-5 * box_size(window); % far below a pixel, and far above rounding
  pieces = max(1, ceil(abs(diff(z)) / step));
  steps = repelem(diff(z) ./ pieces, pieces);
  z = z(1) + [0; cumsum(steps)];
  sides = z(2:end) - steps / 2 + 1i * aside * sign(steps) .* [1 -1];
  er = ones(size(sides));
  for other = as_row(dielectrics(cellfun('length', {dielectrics.z}) > 2))
    near = find(in_box(sides, bounding_box(other.z)));
    if ~isempty(near)
      inside = inpolygon(real(sides(near)), imag(sides(near)), real(other.z), imag(other.z));
      er(near(inside)) = other.er;
    end
  end
  differs = er(:, 1) ~= er(:, 2);
  z(~([differs; false] | [false; differs])) = NaN;
end

function labels = number_signals(ax, signals, window)
  % A number goes inside its signal if there is room, and otherwise above it.
  labels = [];
  room = box_size(window) / 30; % the height of a digit in a default figure
  for k = as_row(find(~cellfun('isempty', {signals.z})))
    box = bounding_box(signals(k).z);
    [~, sides] = box_size(box);
    at = [mean(box(1:2)), mean(box(3:4))];
    if min(sides) < room
      at(2) = box(4) + room;
    end
    if in_box(complex(at(1), at(2)), window)
      labels = [labels; text(at(1), at(2), sprintf('%d', k), 'Parent', ax, ...
                             'HorizontalAlignment', 'center')]; %#ok<AGROW>
    end
  end
end

function z = closed(z)
  z = [z; z(1:min(1, end))];
end
