function [section, truth] = random_section(seed, with_dielectrics, built)
  %RANDOM_SECTION  A valid but often awkward section, the same for the same seed.
  %   Every fifth has a closed form, whose Z0 is TRUTH; otherwise TRUTH is empty. With BUILT,
  %   conductors are stranded, in pieces, hollow or floating as well.
  restore = seeded_random(seed); %#ok<NASGU>
  truth = [];
  built = nargin > 2 && built;
  if mod(seed, 5) == 0 && built
    [section, truth] = random_tubes(with_dielectrics);
    return
  elseif mod(seed, 5) == 0
    [section, truth] = random_exact_line(with_dielectrics);
    return
  end
  [section, boxes] = row_of_signals(randi(3), built);
  signals = section(1:size(boxes, 1));
  section = with_ground(section, [min(boxes(:, 1:2), [], 1), max(boxes(:, 3:4), [], 1)]);
  for k = 1:with_dielectrics * randi(3)
    chosen = randi(numel(signals));
    er = log_uniform(1.05, 12 + 9988 * (rand() < 0.15));
    section = [section, dielectric_near(signals(chosen), boxes(chosen, :), er)]; %#ok<AGROW>
  end
end

function gap = random_gap()
  if rand() < 0.2
    gap = log_uniform(1e-5, 1e-2);
  else
    gap = log_uniform(0.02, 1);
  end
end

function [signals, boxes] = row_of_signals(count, built)
  % Left to right, each a random gap from the last and from the floor, y = 0.
  signals = cell(1, count);
  boxes = zeros(count, 4);
  left = 0;
  inside = cell(1, count);
  for k = 1:count
    if built
      [parts, box] = random_conductor(log_uniform(0.05, 1), k > 1 && rand() < 0.5);
    else
      [shape, box] = random_shape(log_uniform(0.05, 1), true);
      parts = eem_signal(shape);
    end
    shift = [left, random_gap()] - box(1:2);
    parts = moved_section(parts, eye(2), shift);
    [signals{k}, inside{k}] = deal(parts(1), parts(2:end));
    boxes(k, :) = box + [shift, shift];
    left = boxes(k, 3) + random_gap();
  end
  signals = [signals{:}, inside{:}];
end

function section = with_ground(section, box)
  walls = [box(1) - random_gap(), 0, box(3) + random_gap(), box(4) + random_gap()];
  middle = (walls(1:2) + walls(3:4)) / 2;
  sides = walls(3:4) - walls(1:2);
  plane = eem_ground(eem_layer(-Inf, 0));
  switch randi(8)
    case 1
      grounds = eem_shield(eem_rect(sides(1), sides(2), 'center', middle));
    case 2
      r = log_uniform(0.05, 0.5) * sides(2);
      grounds = eem_shield(eem_rect(sides(1) + 2 * r, sides(2), 'center', middle, 'radius', r));
    case 3
      grounds = eem_shield(eem_circle(norm(sides) / 2, 'center', middle));
    case 4
      % A concave shield with a ridge or a septum that passes through its floor.
      x = walls(3) + [0, 0.5, 1];
      y = walls(4) * [1, 0.1 + 0.8 * rand()];
      outline = [walls(1), 0; x(3), 0; x(3), y(2); x(1), y(2); x(1), y(1); walls(1), y(1)];
      ridge = eem_rect(0.2 * (rand() < 0.5), y(2) * (0.2 + 2 * rand()), 'center', [x(2), 0]);
      grounds = [eem_shield(eem_polygon(outline)), eem_ground(ridge)];
    case 5
      grounds = plane;
    case 6
      grounds = [plane, eem_ground(eem_layer(walls(4), Inf))];
    case 7
      side = eem_layer(box(2), box(2) + 0.1 * (rand() < 0.5), 'x', [walls(3), Inf]);
      grounds = [plane, eem_ground(side)];
    case 8
      [shape, extent] = random_shape(log_uniform(0.1, 2), true);
      grounds = moved_section(eem_ground(shape), eye(2), [middle(1), -extent(4)]);
  end
  section = [section, grounds];
end

function part = dielectric_near(signal, box, er)
  middle = (box(1:2) + box(3:4)) / 2;
  sides = box(3:4) - box(1:2);
  reach = norm(sides);
  switch randi(7)
    case 1 % a substrate that the signal rests on
      part = eem_dielectric(eem_layer(0, box(2)), er);
    case 2 % a layer whose face cuts the signal
      y = box(2) + rand() * sides(2);
      part = eem_dielectric(eem_layer(y, y + log_uniform(0.02, 2)), er);
    case 3 % a rod tangent to the floor, and to a flat or round signal
      part = eem_dielectric(eem_circle(box(2) / 2, 'center', [middle(1), box(2) / 2]), er);
    case 4 % a post from the floor into the signal
      post = eem_rect(reach * log_uniform(0.1, 1.5), middle(2), 'center', middle .* [1, 0.5]);
      part = eem_dielectric(post, er);
    case 5 % a larger copy of the signal, or a sleeve around a strip
      part = eem_dielectric(eem_circle(reach * 0.6, 'center', middle), er);
      if ~any(strcmp(signal.shape.kind, {'strip', 'pieces'}))
        part.shape = signal.shape;
        growth = 1 + log_uniform(0.02, 1);
        part = moved_section(part, growth * eye(2), (1 - growth) * middle);
      end
    otherwise % anything, overlapping whatever is there
      part = eem_dielectric(random_shape(reach * log_uniform(0.3, 2), false), er);
      part = moved_section(part, eye(2), middle + reach * (rand(1, 2) - 0.5));
  end
end
