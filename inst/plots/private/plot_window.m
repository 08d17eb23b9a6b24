function window = plot_window(parts, what, depths)
  %PLOT_WINDOW  [x1 x2 y1 y2] that shows where the field is. For the view WHAT = 'geometry' it holds
  %   every finite part too, and for 'current' only the metal, to some of its skin DEPTHS.
  whole = strcmp(what, 'geometry');
  flattest = 5; % width over height, past which a picture has no room for its ticks
  flat_shield = 6; % past this, most of a shield holds no field
  margin = 0.04; % shows a rim of the shield's metal
  roles = {parts.role};
  boxes = vertcat(parts.box);
  finite = all(isfinite(boxes), 2).';
  signal = strcmp(roles, 'signal') & finite;
  shield = strcmp(roles, 'shield') & finite;
  ground = strcmp(roles, 'ground') | strcmp(roles, 'shield');
  if any(signal) && ~whole && ~any(shield)
    [shield, boxes] = as_shield(parts, ground, boxes, joined(boxes(signal, :)));
  end

  if ~any(signal)
    window = round_everything(boxes);
  elseif any(shield)
    window = joined(boxes(shield | signal, :));
    [longest, sides] = box_size(window);
    if ~whole && longest > flat_shield * min(sides)
      near = round_signals(parts, signal, ground) + min(sides) * [-1 1 -1 1];
      window = overlap(window, near);
    end
  else
    window = inside_planes(round_signals(parts, signal, ground), boxes(ground, :), ...
                           joined(boxes(signal, :)));
  end
  if strcmp(what, 'current')
    window = round_metal(parts, window, depths);
    flattest = flattest / 2; % the metal alone is flatter than its field, and the bar needs room
  elseif whole
    % A shield hides what reaches out of it, but not a part that has been put there by mistake.
    astray = any(boxes(:, [1 3]) > window([2 4]) | boxes(:, [2 4]) < window([1 3]), 2).';
    window = joined([window; boxes(finite & (astray | ~any(shield)), :)]);
  end
  [longest, sides] = box_size(window);
  margins = max(margin * longest, (longest / flattest - sides) / 2);
  window = window + margins([1 1 2 2]) .* [-1 1 -1 1];
end

function [shield, boxes] = as_shield(parts, ground, boxes, signals)
  % A ground's hole that holds all the signals frames the picture as a shield does.
  shield = false(size(ground));
  for k = as_row(find(ground))
    for hole = as_row(parts(k).holes)
      if all(in_box(box_corners(signals), bounding_box(hole{1})))
        [shield(k), boxes(k, :)] = deal(true, bounding_box(hole{1}));
      end
    end
  end
end

function window = round_metal(parts, window, depths)
  skins = 3; % the current has then fallen to a twentieth
  deepest = box_size(window) / 6; % leaves most of the picture to the line itself
  boxes = zeros(0, 4);
  for k = as_row(find(~strcmp({parts.role}, 'dielectric')))
    reach = min(skins * depths(k), deepest);
    box = parts(k).box + reach * strcmp(parts(k).role, 'shield') * [-1 1 -1 1];
    if all(isfinite(box(3:4))) && isinf(box_size(box))
      reach = deepest; % a plane shows with its whole thickness
    end
    box = overlap(box, window + reach * [-isfinite(box(1)), isfinite(box(2)), -1, 1]);
    if all(box([1 3]) <= box([2 4]))
      boxes(end + 1, :) = box; %#ok<AGROW>
    end
  end
  window = joined(boxes);
end

function window = round_signals(parts, signal, ground)
  % The field reaches about as far as the way to the nearest ground, or the signals' own size.
  signals = vertcat(parts(signal).box);
  core = joined(signals);
  centres = complex(mean(signals(:, 1:2), 2), mean(signals(:, 3:4), 2));
  gaps = Inf(size(centres));
  for part = as_row(parts(ground))
    gaps = min(gaps, rim_distances(centres, part));
  end
  own = max(max(signals(:, [2 4]) - signals(:, [1 3])));
  % Chosen by eye on the named lines, so that most field lines close inside the picture.
  share = struct('of_gap', 1.5, 'of_signal', 0.6, 'most_gaps', 5, 'of_all_signals', 0.1);
  reach = max([share.of_gap * gaps(isfinite(gaps)); share.of_all_signals * box_size(core)
               min(share.of_signal * own, share.most_gaps * max(gaps))]);
  if reach == 0
    reach = 1;
  end
  window = core + reach * [-1 1 -1 1];

  near = grown(window, 1 / 2);
  for part = as_row(parts(~signal))
    if all(in_box(box_corners(part.box), near))
      margin = ~strcmp(part.role, 'dielectric') * reach / (1 + 2 * (box_size(part.box) > 2 * own));
      window = joined([window; part.box + margin * [-1 1 -1 1]]);
    elseif isempty(part.z)
      faces = part.box(3:4);
      faces = faces(faces > near(3) & faces < near(4));
      window(3:4) = [min([window(3), faces]), max([window(4), faces])];
    end
  end
end

function window = inside_planes(window, grounds, signals)
  % There is nothing to see beyond a ground that is endless both ways.
  for k = 1:size(grounds, 1)
    box = grounds(k, :);
    for axis = [1 3]
      if all(isinf(box(4 - axis + [0 1])))
        if box(axis + 1) <= signals(axis)
          window(axis) = max(window(axis), box(axis + 1));
        elseif box(axis) >= signals(axis + 1)
          window(axis + 1) = min(window(axis + 1), box(axis));
        end
      end
    end
  end
end

function window = round_everything(boxes)
  boxes(~isfinite(boxes)) = NaN;
  x = boxes(:, 1:2);
  y = boxes(:, 3:4);
  window = [min(x(:)), max(x(:)), min(y(:)), max(y(:))];
  window(isnan(window)) = 0;
  window = window + (box_size(window) == 0) * [-1 1 -1 1];
end

function box = joined(boxes)
  box = [min(boxes(:, 1)), max(boxes(:, 2)), min(boxes(:, 3)), max(boxes(:, 4))];
end

function box = overlap(a, b)
  box = [max(a(1), b(1)), min(a(2), b(2)), max(a(3), b(3)), min(a(4), b(4))];
end
