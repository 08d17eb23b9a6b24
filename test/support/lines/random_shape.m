function [shape, box] = random_shape(radius, may_be_thin)
  %RANDOM_SHAPE  A valid shape within RADIUS of the origin, and bounds [xmin ymin xmax ymax] on it.
  %   Rectangles, circles and star-shaped polygons, sharp or rounded, and strips if MAY_BE_THIN.
  angle = (rand() < 0.5) * 2 * pi * rand();
  turn = [cos(angle), sin(angle); -sin(angle), cos(angle)];
  rounding = (rand() < 0.35) * log_uniform(0.02, 0.98);
  margin = 0;
  switch randi(4 + may_be_thin)
    case {1, 2}
      sides = [1, log_uniform(0.01, 3)];
      sides = 2 * radius * sides / norm(sides);
      margin = rounding * min(sides) / 2;
      shape = eem_rect(sides(1), sides(2), 'angle', angle, 'radius', margin);
      points = ([1, 1; 1, -1; -1, 1; -1, -1] .* (sides / 2 - margin)) * turn;
    case 3
      shape = eem_circle(radius);
      points = [0, 0];
      margin = radius;
    case 4
      count = randi([3, 8]);
      bearing = 2 * pi * ((1:count)' + 0.4 * rand(count, 1)) / count;
      points = (radius * (0.2 + 0.8 * rand(count, 1)) .* [cos(bearing), sin(bearing)]) * turn;
      shape = eem_polygon(points, 'radius', rounding * largest_rounding(points));
    case 5
      points = [-radius, 0; radius, 0] * turn;
      shape = eem_strip(points(1, :), points(2, :));
  end
  box = [min(points, [], 1) - margin, max(points, [], 1) + margin];
end

function radius = largest_rounding(points)
  sides = complex(points(:, 1), points(:, 2));
  sides = circshift(sides, -1) - sides;
  setback = abs(tan(angle(sides ./ circshift(sides, 1)) / 2));
  radius = min(abs(sides) ./ (setback + circshift(setback, -1)));
end
