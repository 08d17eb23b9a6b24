function [map, edges] = surface_band(surface, values, pixels, window, width)
  %SURFACE_BAND  The size of VALUES along the metal, spread over the PIXELS within WIDTH of it.
  %   SURFACE is from the gateway's command 'surface', and has a value for each sample. EDGES has
  %   rows of [point, value, step] for each edge, at even steps, with the field on their left.
  spacing = box_size(window) / 1200; % under half a pixel, so that the band has no gaps
  samples = complex(surface.x, surface.y);
  breaks = [0; find(isnan(surface.x)); numel(samples) + 1];
  edges = cell(numel(breaks) - 1, 1);
  for k = 1:numel(edges)
    own = breaks(k) + 1:breaks(k + 1) - 1;
    if surface.strip(own(1)) && surface.x(own(1)) > surface.x(own(end))
      own = fliplr(own); % so that its signs go above it
    end
    edges{k} = resampled(samples(own), values(own), window, spacing);
  end
  map = band(vertcat(zeros(0, 3), edges{:}), pixels, width);
end

function points = resampled(z, values, window, spacing)
  % Each value is the mean over the step, so it stays finite.
  points = zeros(0, 3);
  [way, distinct] = unique([0; cumsum(abs(diff(z)))]);
  if numel(way) < 2
    return
  end
  z = z(distinct);
  held = cumtrapz(way, values(distinct));
  near = find(abs(z - mean(box_corners(window))) < box_size(window) + abs(gradient(way)) * 2);
  if isempty(near)
    return
  end
  ends = way([max(1, near(1) - 1), min(end, near(end) + 1)]);
  most_steps = 1e5; % bounds the memory for an edge that winds far out of the window
  cuts = linspace(ends(1), ends(2), 1 + min(most_steps, ceil(diff(ends) / spacing))).';
  z = interp1(way, z, cuts);
  points = [(z(1:end - 1) + z(2:end)) / 2, diff(interp1(way, held, cuts)) ./ diff(cuts), diff(z)];
  points = points(in_box(points(:, 1), window + 4 * spacing * [1 -1 1 -1]) & ...
                  isfinite(points(:, 2)), :);
end

function map = band(points, pixels, width)
  % Each pixel within WIDTH takes the value of its nearest point. The field lies to the left of
  % the steps, and moving the points that way keeps the faces of a thin trace apart.
  step = pixels(2, 2) - pixels(1, 1);
  shift = 0.6; % of a pixel's diagonal: over half, so into the next pixel
  longest_reach = 40; % pixels; the time grows as its square
  z = points(:, 1) + 1i * shift * abs(step) * sign(points(:, 3)) - pixels(1);
  at = 1 + round([imag(z) / imag(step), real(z) / real(step)]);
  reach = min(longest_reach, round(width / max(real(step), imag(step))));
  offsets = reshape((-reach:reach) + 1i * (-reach:reach).', 1, []);
  [distance, order] = sort(abs(offsets), 'descend');
  map = zeros(size(pixels));
  for offset = as_row(offsets(order(distance <= reach)))
    moved = at + [imag(offset), real(offset)];
    inside = all(moved >= 1 & moved <= size(map), 2);
    map(sub2ind(size(map), moved(inside, 1), moved(inside, 2))) = abs(points(inside, 2));
  end
end
