function z = field_lines(scene, pixels, E, metal, flux_density, count)
  %FIELD_LINES  About COUNT lines of equal flux with arrow heads, as one column with NaN between.
  %   They are spaced round the signals of either sign, so that a symmetric field looks it. E and
  %   METAL are given at PIXELS, and FLUX_DENSITY(z) anywhere.
  z = [];
  step = pixels(2, 2) - pixels(1, 1);
  pixel = max(real(step), imag(step));
  [starts, signals] = starting_points(scene, pixel, flux_density, count);
  if isempty(starts.seeds)
    return
  end
  paths = [starts.feet.'; follow(starts.seeds.', starts.sense.', pixels(1), step, E, metal)
           NaN(1, numel(starts.seeds))];
  points = sum(~isnan(paths), 1);

  % Only lines from a signal's positive charge may end on a signal, or they would come twice.
  ends = paths(sub2ind(size(paths), points, 1:numel(points)));
  arrived = 2.5 * pixel; % a line stops within a step and a pixel's diagonal of metal
  kept = starts.first.' | arrayfun(@(at) all(abs(signals - at) > arrived), ends);
  z = paths((1:size(paths, 1)).' <= points + 1 & kept);

  head = box_size(scene.window) / 90; % five pixels of a default figure
  long = find(points * pixel > 3 * head & kept);
  middle = sub2ind(size(paths), ceil(points(long) / 2) + 1, long);
  along = sign(paths(middle) - paths(middle - 1)) .* reshape(starts.sense(long), size(middle));
  z = [z; arrow_heads(paths(middle), head * along)];
end

function [starts, signals] = starting_points(scene, pixel, flux_density, count)
  % Loops have the field on their right: round each metal, and inside the shield and the window.
  loops = {loop_beside(flipud(box_corners(scene.window)), pixel)};
  is_signal = false;
  parts = scene.parts(~strcmp({scene.parts.role}, 'dielectric'));
  for k = 1:numel(parts)
    part = parts(k);
    if strcmp(part.role, 'shield')
      part.z = flipud(part.z);
    end
    % A ground that lies wholly in the window, such as a return wire, counts as a signal here.
    whole = strcmp(part.role, 'ground') && isempty(part.holes) && all(in_box(part.z, scene.window));
    for rim = [{part.z}, part.holes]
      loops{end + 1} = uncovered(loop_beside(rim{1}, pixel), parts, k, pixel); %#ok<AGROW>
      is_signal(end + 1) = whole || strcmp(part.role, 'signal'); %#ok<AGROW>
    end
  end
  owner = reshape(repelem(1:numel(loops), cellfun('size', loops, 1)), [], 1);
  on_signal = reshape(is_signal(owner), [], 1);
  loops = vertcat(loops{:});
  flux = imag(conj(flux_density(loops(:, 2))) .* loops(:, 3));
  flux(~(isfinite(flux) & in_box(loops(:, 2), scene.window))) = 0;
  share = sum(flux(flux > 0)) / count;

  chosen = zeros(0, 1);
  for k = 1:numel(is_signal) * (share > 0)
    own = find(owner == k);
    for sense = 1:-2:-is_signal(k)
      lines = max(0, sense * flux(own)) / share;
      chosen = [chosen; spread(own, lines, loops(own, 2))]; %#ok<AGROW>
    end
  end
  starts = struct('feet', loops(chosen, 1), 'seeds', loops(chosen, 2), ...
                  'sense', sign(flux(chosen)), 'first', on_signal(chosen) & flux(chosen) > 0);
  signals = loops(on_signal, 1);
end

function chosen = spread(index, lines, z)
  % Each run of outward flux is shared evenly, and a whole loop from its top, to keep symmetry.
  chosen = [];
  whole = all(lines > 0);
  if isempty(index)
    return
  elseif whole
    box = bounding_box(z);
    [~, first] = min(abs(real(z) - mean(box(1:2))) + (box(4) - imag(z)) / 100);
  else
    first = find(lines == 0, 1);
  end
  order = [first:numel(index), 1:first - 1];
  edges = diff([0; lines(order) > 0; 0]);
  [from, to] = deal(find(edges > 0), find(edges < 0) - 1);
  for run = 1:numel(from)
    members = order(from(run):to(run));
    total = cumsum(lines(members));
    count = (1 + whole) * round(total(end) / (1 + whole));
    places = 1 + sum(total < (0.5:count) * total(end) / count, 1);
    chosen = [chosen; reshape(index(members(places)), [], 1)]; %#ok<AGROW>
  end
end

function loop = loop_beside(corners, pixel)
  % Rows of [a point of the outline, the point two pixels to its right, the step along the loop].
  loop = zeros(0, 3);
  if numel(corners) > 1
    corners = corners(abs(corners([2:end, 1]) - corners) > 1e-6 * pixel);
  end
  if numel(corners) < 2
    return
  end
  normals = -1i * sign(corners([2:end, 1]) - corners);
  before = normals([end, 1:end - 1]);
  turns = angle(normals ./ before);
  turns(turns < -3.14) = pi; % round the edge of a strip
  fan = linspace(0, 1, 7); % round a corner, in steps of at most 30 degrees
  feet = repmat(corners, size(fan)).';
  beside = feet + 2 * pixel * (before .* exp(1i * turns * fan)).';
  outline = [feet(:), beside(:); feet(1), beside(1)];
  [way, distinct] = unique([0; cumsum(abs(diff(outline(:, 2))))] / pixel);
  [fewest, most] = deal(2000, 2e4); % two for each line at the limit of 'lines'; a tenth of a map
  samples = min(most, max(fewest, ceil(2 * way(end))));
  outline = interp1(way, outline(distinct, :), linspace(0, way(end), samples).');
  loop = [(outline(1:end - 1, :) + outline(2:end, :)) / 2, diff(outline(:, 2))];
end

function loop = uncovered(loop, parts, k, pixel)
  % Where pieces of a conductor coincide to within a pixel or two, as under plating, the flux
  % must count once: for the nearest piece, or the first of equals. The others' steps become 0.
  alike = 1e-3 * pixel;
  others = find([parts.conductor] == parts(k).conductor & ~cellfun('isempty', {parts.z}));
  for other = as_row(others(others ~= k))
    near = find(in_box(loop(:, 2), bounding_box(parts(other).z) + 3 * pixel * [-1 1 -1 1]));
    if ~isempty(near)
      closer = rim_distances(loop(near, 2), parts(k)) - rim_distances(loop(near, 2), parts(other));
      loop(near(closer > alike * sign(other - k)), 3) = 0;
    end
  end
end

function paths = follow(z, sense, origin, step, E, metal)
  % Midpoint steps of one pixel, for all lines at once. A line ends in metal, at the window's edge,
  % or where the field turns round, as it does across a strip. SENSE is -1 to go upstream.
  stride = max(real(step), imag(step));
  paths = NaN(2 * sum(size(E)), numel(z));
  alive = 1:numel(z);
  heading = zeros(size(z));
  for k = 1:size(paths, 1)
    paths(k, alive) = z;
    [first, stopped] = direction(z - origin, step, E, metal);
    first = first .* sense(alive);
    second = direction(z + first * stride / 2 - origin, step, E, metal) .* sense(alive);
    going = ~stopped & real(first .* conj(second)) > 0 & real(first .* conj(heading)) >= 0;
    alive = alive(going);
    if isempty(alive)
      break
    end
    heading = second(going);
    z = z(going) + stride * heading;
  end
end

function [along, stopped] = direction(offset, step, E, metal)
  [rows, columns] = size(E);
  u = real(offset) / real(step);
  v = imag(offset) / imag(step);
  column = min(max(floor(u), 0), columns - 2);
  row = min(max(floor(v), 0), rows - 2);
  u = u - column;
  v = v - row;
  k = 1 + row + rows * column;
  along = sign((E(k) .* (1 - v) + E(k + 1) .* v) .* (1 - u) + ...
               (E(k + rows) .* (1 - v) + E(k + rows + 1) .* v) .* u);
  stopped = abs(u - 0.5) > 1 | abs(v - 0.5) > 1 | ...
            (metal(k) & metal(k + 1) & metal(k + rows) & metal(k + rows + 1));
end
