function [z, charge, marks] = surface_charge(section, volts, window, is_metal, count)
  %SURFACE_CHARGE  The charge density over eps0 at evenly spaced points Z of the metal in a window.
  %   MARKS is a line that draws up to about COUNT each of + and -, at equal steps of charge.
  s = surface_mex('eem_plot', section, 1e-6, volts);
  span = box_size(window);
  samples = complex(s.x, s.y);
  breaks = [0; find(isnan(s.x)); numel(samples) + 1];
  edges = cell(numel(breaks) - 1, 1);
  for k = 1:numel(edges)
    own = breaks(k) + 1:breaks(k + 1) - 1;
    edges{k} = resampled(samples(own), s.charge(own), window, span / 600);
  end
  points = vertcat(zeros(0, 3), edges{:});
  z = points(:, 1);
  charge = real(points(:, 2));

  marks = [];
  share = sum(abs(charge .* points(:, 3))) / (2 * count);
  if share > 0 && isfinite(share)
    chosen = cellfun(@(edge) {at_equal_steps(edge, share)}, edges);
    marks = signs_beside(vertcat(chosen{:}), window, is_metal);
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
  cuts = linspace(ends(1), ends(2), 1 + min(1e5, ceil(diff(ends) / spacing))).';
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

function strokes = signs_beside(points, window, is_metal)
  % A sign goes into the metal if that is thick enough. One that would touch another is left out.
  arm = box_size(window) / 150;
  away = 3.5i * arm * sign(points(:, 3));
  away = away .* (1 - 2 * (imag(away) < 0));
  metal = is_metal(points(:, 1) + away .* [1, 1.2, -1, -1.2, 1e-3, -1e-3]);
  roomy = metal(:, [1 3]) & metal(:, [2 4]) & metal(:, [5 6]);
  flipped = ~roomy(:, 1) & (roomy(:, 2) | (metal(:, 5) & ~metal(:, 6)));
  centres = points(:, 1) + away .* (1 - 2 * flipped);
  kept = in_box(centres, window + arm * [1 -1 1 -1]);
  for k = 2:numel(centres)
    kept(k) = kept(k) && all(abs(centres(kept(1:k - 1)) - centres(k)) > 2.8 * arm);
  end
  plus = centres(kept & real(points(:, 2)) > 0);
  centres = centres(kept);
  strokes = [centres(:) + arm * [-1, 1, NaN]; plus(:) + arm * [-1i, 1i, NaN]].';
  strokes = strokes(:);
end
