function [map, density, marks] = surface_charge(section, volts, pixels, window, is_metal, count)
  %SURFACE_CHARGE  The size of the charge density over eps0, as a band beside the metal.
  %   MAP holds it at the PIXELS of a WINDOW, and DENSITY at evenly spaced points of the metal.
  %   MARKS is a line that draws up to about COUNT each of + and -, at equal steps of charge.
  tol = 1e-6; % of the capacitance; the density at a point has about half of its digits
  s = eem_core.gateway('surface', 'eem_plot', section, tol, volts);
  width = box_size(window) / 70; % of the band: about six pixels, enough to read a colour
  [map, edges] = surface_band(s, s.charge, pixels, window, width);
  points = vertcat(zeros(0, 3), edges{:});
  density = abs(points(:, 2));

  marks = [];
  share = sum(density .* abs(points(:, 3))) / (2 * count);
  if share > 0 && isfinite(share)
    signed = @(sense) cellfun(@(edge) {edge(sense * real(edge(:, 2)) > 0, :)}, edges);
    chosen = cellfun(@(edge) {at_equal_steps(edge, share)}, [signed(1); signed(-1)]);
    marks = signs_beside(vertcat(chosen{:}), width, window, is_metal);
  end
end

function chosen = at_equal_steps(edge, share)
  total = [0; cumsum(abs(edge(:, 2) .* edge(:, 3)))];
  count = round(total(end) / share);
  chosen = edge(sum(total < (0.5:count) * total(end) / count, 1), :);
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
