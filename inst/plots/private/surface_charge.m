function [map, density, marks] = surface_charge(section, volts, pixels, window, is_metal, count)
  %SURFACE_CHARGE  The size of the charge density over eps0, as a band beside the metal.
  %   MAP holds it at the PIXELS of a WINDOW, and DENSITY at evenly spaced points of the metal.
  %   MARKS is a line that draws up to about COUNT each of + and -, at equal steps of charge.
  tol = 1e-6; % of the capacitance; the density at a point has about half of its digits
  s = eem_core.gateway('surface', 'eem_plot', section, tol, volts);
  spacing = box_size(window) / 1200; % under half a pixel, so that the band has no gaps
  width = box_size(window) / 70; % of the band: about six pixels, enough to read a colour
  samples = complex(s.x, s.y);
  breaks = [0; find(isnan(s.x)); numel(samples) + 1];
  edges = cell(numel(breaks) - 1, 1);
  for k = 1:numel(edges)
    own = breaks(k) + 1:breaks(k + 1) - 1;
    if s.strip(own(1)) && s.x(own(1)) > s.x(own(end))
      own = fliplr(own); % so that its signs go above it
    end
    edges{k} = resampled(samples(own), s.charge(own), window, spacing);
  end
  points = vertcat(zeros(0, 3), edges{:});
  density = abs(points(:, 2));
  map = band(points, pixels, width);

  marks = [];
  share = sum(density .* abs(points(:, 3))) / (2 * count);
  if share > 0 && isfinite(share)
    signed = @(sense) cellfun(@(edge) {edge(sense * real(edge(:, 2)) > 0, :)}, edges);
    chosen = cellfun(@(edge) {at_equal_steps(edge, share)}, [signed(1); signed(-1)]);
    marks = signs_beside(vertcat(chosen{:}), width, window, is_metal);
  end
end

function points = resampled(z, charge, window, spacing)
  % Rows of [point, density, step]. The density is the mean over the step, so it stays finite.
  points = zeros(0, 3);
  [way, distinct] = unique([0; cumsum(abs(diff(z)))]);
  if numel(way) < 2
    return
  end
  z = z(distinct);
  held = cumtrapz(way, charge(distinct));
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

function chosen = at_equal_steps(edge, share)
  total = [0; cumsum(abs(edge(:, 2) .* edge(:, 3)))];
  count = round(total(end) / share);
  chosen = edge(sum(total < (0.5:count) * total(end) / count, 1), :);
end

function map = band(points, pixels, width)
  % Each pixel within WIDTH takes the density of its nearest point. The field lies to the left of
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

function strokes = signs_beside(points, width, window, is_metal)
  % Just beyond the band. One that would lie in metal or touch another is left out.
  arm = box_size(window) / 150; % a sign is then as large as one in the labels
  [clearance, pitch] = deal(2.2 * arm, 2.8 * arm); % chosen by eye, so that signs stand free
  centres = points(:, 1) + 1i * (width + clearance) * sign(points(:, 3));
  kept = in_box(centres, window + arm * [1 -1 1 -1]) & ~is_metal(centres);
  for k = 2:numel(centres)
    kept(k) = kept(k) && all(abs(centres(kept(1:k - 1)) - centres(k)) > pitch);
  end
  plus = centres(kept & real(points(:, 2)) > 0);
  centres = centres(kept);
  strokes = [centres(:) + arm * [-1, 1, NaN]; plus(:) + arm * [-1i, 1i, NaN]].';
  strokes = strokes(:);
end
