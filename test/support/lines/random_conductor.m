function [parts, box] = random_conductor(radius, floats)
  %RANDOM_CONDUCTOR  A stranded, pieced or hollow signal, then any parts that lie in its hole.
  %   It lies within BOX, [xmin ymin xmax ymax], which is about RADIUS in size. With FLOATS it is
  %   floating metal instead.
  inside = {};
  switch randi(4)
    case 1 % strands that touch, overlap or lie apart
      spread = [1, 1, 1 - log_uniform(1e-4, 0.4), 1 + log_uniform(1e-4, 0.4)];
      r = radius / 3;
      shape = strands(1, r, 2 * r * spread(randi(4)));
      shape = shape(randperm(7, randi([2, 7])));
      centres = vertcat(shape.center);
      box = [min(centres) - r, max(centres) + r];
    case {2, 3} % any shapes, wherever they fall
      shape = cell(1, randi([2, 3]));
      boxes = zeros(numel(shape), 4);
      for k = 1:numel(shape)
        [piece, extent] = random_shape(radius * log_uniform(0.3, 1), true);
        shift = radius * (rand(1, 2) - 0.5);
        moved = moved_section(eem_signal(piece), eye(2), shift);
        [shape{k}, boxes(k, :)] = deal(moved.shape, extent + [shift, shift]);
      end
      box = [min(boxes(:, 1:2)), max(boxes(:, 3:4))];
    case 4 % a tube with a wall that may be thin, round a conductor of any role or none
      hole = radius * (1 - log_uniform(1e-3, 0.5));
      outside = {eem_circle(radius), eem_rect(2 * radius, 2 * radius)};
      shape = eem_hollow(outside{randi(2)}, eem_circle(hole));
      box = radius * [-1, -1, 1, 1];
      roles = {@eem_signal, @eem_ground, @eem_floating};
      for k = 1:rand() < 0.8
        inside = {roles{randi(3)}(random_shape(hole * log_uniform(0.1, 0.99), true))};
      end
  end
  makers = {@eem_signal, @eem_floating};
  parts = [makers{1 + floats}(shape), inside{:}];
end
