% The named lines as they are built, each against the same line drawn by hand, and their arrays.

%!function part = bar (role, x, y)
%!  part = role(eem_rect(diff(x), diff(y), 'center', [mean(x), mean(y)]));
%!endfunction

%!test
%! % Computed to 1e-7 from a polygon, and from a mask of 0.5 with a layer of 0.8.
%! sol = eem_solve({eem_stripline(18, 54, 5, 3.2, 'etch', -2, 'offset', 7.5), ...
%!                  eem_microstrip(5, 4, 1.4, 4.2, 'gap', 5, 'mask', [0.8 3.8], 'masktop', 0.5)});
%! assert ([sol(1).Z0, sol(2).Zdiff], [51.833475, 91.312199], -1e-7)

%!test
%! % The mask is as thick on the metal as masktop says: none, lower than beside it, or on a strip.
%! coat = @(x, y) bar(@(shape) eem_dielectric(shape, 3), x, y);
%! layer = @(x) eem_dielectric(eem_layer(1, 1.3, 'x', x), 3);
%! masked = @(t, top) eem_microstrip(2, 1, t, 4, 'mask', [0.3 3], 'masktop', top);
%! assert_same_line(masked(0.5, 0), [eem_microstrip(2, 1, 0.5, 4), layer([-Inf Inf])]);
%! assert_same_line(masked(0.1, 0.1), [eem_microstrip(2, 1, 0.1, 4), layer([-Inf -1]), ...
%!                                     layer([1 Inf]), coat([-1 1], [1 1.2])]);
%! assert_same_line(masked(0, 0.5), [eem_microstrip(2, 1, 0, 4), layer([-Inf Inf]), ...
%!                                   coat([-1.5 1.5], [1 1.5])]);

%!test
%! % Overhanging side grounds.
%! wall = eem_polygon([2 1; 4 1; 4 1.4; 1.7 1.4]);
%! side = eem_ground({wall, eem_layer(1, 1.4, 'x', [3 Inf])});
%! drawn = [eem_signal(eem_polygon([-1 1; 1 1; 1.3 1.4; -1.3 1.4])), side, ...
%!          moved_section(side, diag([-1 1])), eem_dielectric(eem_layer(0, 1), 4)];
%! assert_same_line(eem_cpw(2, 1, 1, 0.4, 4, 'etch', -0.6), drawn);

%!test
%! % Vias make a stripline a square coax, and wall in the substrate of a coplanar line.
%! assert_solves(eem_stripline(1, 2, 1, 4, 'vias', 1), exact_impedance('square', 0.5) / 2);
%! open = eem_cpw(1, 0.5, 1, 0.1, 4, 'backed', true);
%! walls = eem_ground([eem_strip([-1.2 0], [-1.2 1]), eem_strip([1.2 0], [1.2 1])]);
%! assert_same_line(eem_cpw(1, 0.5, 1, 0.1, 4, 'backed', true, 'vias', 1.2), [open, walls]);
%! narrow = {1, 0.5, 1, 0.1, 4, 'backed', true, 'groundwidth', 1};
%! walls = [bar(@eem_ground, [-1.3 -1.2], [0 1]), bar(@eem_ground, [1.2 1.3], [0 1])];
%! assert_same_line(eem_cpw(narrow{:}, 'vias', 1.2), [eem_cpw(narrow{:}), walls]);

%!test
%! % On an endless substrate half of the field is in it, and its face is y = 0.
%! in_vacuum = exact_impedance('coplanar', 1, 0.6);
%! sol = assert_solves(eem_cpw(1, 0.6, Inf, 0, 11.9), in_vacuum / sqrt(6.45));
%! [~, ~, ~, part] = eem_field(sol, 0, [-1e3, -1e-3, 1e-3]);
%! assert (part, [4, 4, 0])

%!test
%! % Plating grows the top and sides, under the mask, and each layer keeps its metal.
%! plating = [0.04 1.4e7 100; 0.01 4.1e7 1];
%! plated = eem_cpw(1, 0.5, 1, 0.1, 4, 'plating', plating, 'mask', [0.1 3], 'gap', 0.4, 'mur', 2);
%! assert_same_line(plated, eem_cpw(1.1, 0.4, 1, 0.15, 4, 'mask', [0.1 3], 'gap', 0.3));
%! pieces = eem_check.pieces('test', plated(1));
%! assert ([pieces.sigma; pieces.mur], [4.1e7 1.4e7 5.8e7; 1 100 2])
%! assert (pieces(2).shape.size, [1.08 0.14], 1e-15)
%! % Walls that lean at 45 degrees move sideways by the root of 2 times the plating.
%! assert_same_line(eem_microstrip(1, 1, 0.2, 4, 'etch', 0.4, 'plating', [0.1; 1e7; 1]), ...
%!                  eem_microstrip(1 + 0.2 * sqrt(2), 1, 0.3, 4, 'etch', 0.6));

%!test
%! pieces = eem_check.pieces('test', eem_stripline(1, 2, 0.1, 1, 'roughness', [3e-6; 1e-6]));
%! assert ([pieces.roughness_under; pieces.roughness], [3 3 3; 1 3 3] * 1e-6, -eps)
%! pieces = eem_check.pieces('test', eem_coax(1, 2, 'london', 9e-8, 'huray', [5e-7 2], 'mur', 3));
%! assert ([pieces.london; pieces.sigma; pieces.mur], [9e-8; 0; 3] * [1 1])
%! assert (pieces(2).huray, [5e-7 2])

%!test
%! % Each member of an array is the section of a call of its own, whatever shapes it needs.
%! lines = {@(a, b) eem_microstrip(1 + a, 1, b, 4 + b, 'etch', a / 2, 'gap', 1 + b, 'mask', [0.2 3])
%!          @(a, b) eem_microstrip(1, 1, b, 4, 'mask', [0.2 3], 'masktop', a / 4, 'etch', a)
%!          @(a, b) eem_stripline(1, 2, b, 1 + a, 'offset', b, 'vias', 1 ./ a + 1)
%!          @(a, b) eem_stripline(1 + a, 2, b, 2, 'plating', [0.01 1e7 5], 'roughness', [1 2])
%!          @(a, b) eem_cpw(1, 1 + a, 1 ./ b, b, 4, 'groundwidth', 1 ./ a, 'etch', -a / 4)
%!          @(a, b) eem_cpw(1, 1, 1 + a, b, 4, 'backed', true, 'vias', 2 + a, 'etch', 0.1)
%!          @(a, b) eem_coax(1 + a, 4, 'er', 1 + b, 'offset', [0.1 0.2])
%!          @(a, b) eem_slabline(1, 3 + a, 'gap', 1 + b, 'offset', a, 'er', 1 + b)};
%! [a, b] = deal([0, 0.3, 1], [0; 0.1; 0.5; 0.7]);
%! for k = 1:numel(lines)
%!   [A, B] = meshgrid(a, b);
%!   assert (lines{k}(a, b), arrayfun(@(x, y) {lines{k}(x, y)}, A, B))
%! end

%!test
%! sol = eem_solve(eem_coax(uint8([1; 2]), 4, 'er', cat(3, 1, 4)));
%! assert (size(sol), [2, 1, 2])
%! assert ([sol.Z0], 376.730313668 / (2 * pi) * log([4, 2, 2, sqrt(2)]), -1e-8)

%!test
%! mistakes = {@() eem_microstrip([1 2], [1 2 3], 0, 4), 'h has the size \[1 3\].*\[1 2\]'
%!             @() eem_microstrip([], 1, 0, 4), 'w is empty'
%!             @() eem_microstrip([1 -1], 1, 0, 4), 'w\(2\) is -1'
%!             @() eem_microstrip(1, Inf, 0, 4), 'h is Inf'
%!             @() eem_microstrip(1, 1, 0, 4, 'masktop', 0.1), 'masktop .* ''mask'''
%!             @() eem_microstrip(1, 1, 0, 4, 'roughness', [1 2 3]), '\[under over\]'
%!             @() eem_coax(1, 2, 'roughness', [1 2]), 'roughness .* one number'
%!             @() eem_microstrip(1, 1, 0, 4, 'plating', [1 2]), 'plating .*thickness sigma mur'
%!             @() eem_microstrip(1, 1, 0, 4, 'plating', [-1 2 3]), 'plating''s thickness is -1'
%!             @() eem_microstrip(1, 1, 0, 4, 'plating', [1 0 3]), 'plating''s sigma is 0'
%!             @() eem_microstrip(1, 1, 0, 4, 'plating', [1 2 0]), 'plating''s mur is 0'
%!             @() eem_cpw(1, 1, 1, 0, 4, 'vias', 2), 'vias .* ''backed'''
%!             @() eem_cpw(1, 1, Inf, 0, 4, 'backed', true), 'h is Inf'};
%! for k = 1:size(mistakes, 1)
%!   assert_rejected(mistakes{k, 1}, 'eem:argument', mistakes{k, 2});
%! end
%! assert_rejected(@() eem_stripline(1, 1, 0, 4, 'vias', 0.5), 'eem:geometry', 'vias is 0.5');
%! assert_rejected(@() eem_cpw(1, 1, 1, 0, 4, 'backed', 1, 'vias', 1), 'eem:geometry', 'vias is 1');
%! assert_rejected(@() eem_microstrip(1:1e3, (1:1e3)', 0, 4), 'eem:tooLarge', '1000000 lines');

%!warning <mask's tand is 3.8.*'masktop'> eem_microstrip(5, 4, 1.4, 4.2, 'mask', [1.2 1.0 3.8]);
%!warning id=eem:lossTangent eem_coax(1, 2, 'tand', 2);
%!warning id=eem:lossTangent eem_dielectric(eem_circle(1), 4, 'tand', 1);
%!test assert_no_warning(@() eem_dielectric(eem_circle(1), 78, 'tand', 0.5));
