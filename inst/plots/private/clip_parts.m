function parts = clip_parts(parts, box)
  %CLIP_PARTS  Cut outlines, layers included, to a box.
  %   Closed ones then run counter-clockwise, and their holes clockwise.
  %   gnuplot fills a polygon wrongly if it reaches far out of the axes.
  for k = 1:numel(parts)
    z = parts(k).z;
    if isempty(z)
      ends = parts(k).box;
      far = grown(box, 1);
      z = box_corners(min(max(ends, far([1 1 3 3])), far([2 2 4 4])));
    end
    parts(k).z = clip_loop(z, box);
    parts(k).holes = cellfun(@(hole) flipud(clip_loop(hole, box)), as_row(parts(k).holes), ...
                             'UniformOutput', false);
  end
end

function z = clip_loop(z, box)
  z = clip_side(z, 1, box(2));
  z = clip_side(z, -1, -box(1));
  z = clip_side(z, 1i, box(4));
  z = clip_side(z, -1i, -box(3));
  if ~isempty(z) && sum(imag(conj(z - z(1)) .* (z([2:end, 1]) - z(1)))) < 0
    z = flipud(z);
  end
end

function z = clip_side(z, outward, limit)
  % One step of Sutherland and Hodgman's method.
  if isempty(z)
    return
  end
  next = [2:numel(z), 1]';
  beyond = real(z * conj(outward)) - limit;
  crossings = z + (z(next) - z) .* beyond ./ (beyond - beyond(next));
  candidates = [z, crossings].';
  z = candidates([beyond <= 0, sign(beyond) .* sign(beyond(next)) < 0].');
end
