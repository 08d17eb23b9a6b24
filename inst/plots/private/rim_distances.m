function gaps = rim_distances(points, part)
  %RIM_DISTANCES  From a column of complex POINTS to a piece's outline or holes, or to a layer.
  gaps = Inf(size(points));
  loops = [{part.z}, as_row(part.holes)];
  for loop = as_row(loops(~cellfun('isempty', loops)))
    from = loop{1}.';
    side = from([2:end, 1]) - from;
    along = min(1, max(0, real((points - from) ./ side)));
    gaps = min(gaps, min(abs(points - from - along .* side), [], 2));
  end
  if isempty(part.z)
    box = part.box;
    outside = hypot(max(0, max(box(1) - real(points), real(points) - box(2))), ...
                    max(0, max(box(3) - imag(points), imag(points) - box(4))));
    gaps(outside > 0) = outside(outside > 0);
  end
end
