% Conductors in pieces, hollow and floating. The computed values, good to 1e-7, come from the same
% lines drawn without these: by inversion in a circle, as one polygon, or as more signals.

%!shared per_neper, tube, box
%! per_neper = 376.730313668 / (2 * pi);
%! tube = @(outer, inner) eem_hollow(eem_circle(outer), eem_circle(inner));
%! box = eem_shield(eem_rect(8, 6));

%!function M = reduced (M, kept)
%!  rest = setdiff(1:size(M, 1), kept);
%!  M = M(kept, kept) - M(kept, rest) / M(rest, rest) * M(rest, kept);
%!endfunction

%!test
%! sol = eem_solve([eem_signal(strands(1, 0.08)), eem_shield(eem_circle(0.76))]);
%! assert (sol.Z0, 72.902626, -1e-7)
%! sol = eem_solve([eem_signal({eem_rect(2, 0.4), eem_rect(0.4, 2)}), eem_shield(eem_circle(3))]);
%! assert (sol.Z0, 73.929374, -1e-7)
%! strip = @(y) eem_rect(2, 0.017, 'center', [0, y]);
%! sol = eem_solve([eem_signal([strip(0.1355); strip(-0.1355)]), eem_shield(eem_rect(5, 2)), ...
%!                  eem_dielectric(eem_layer(-0.127, 0.127), 2.2)]);
%! assert (sol.Z0, 50.908175, -1e-7)
%! guard = eem_floating(eem_rect(5, 0.7, 'center', [0, 3.05]));
%! sol = eem_solve([eem_microstrip(5, 2.7, 0.7, 3.6, 'gap', 15), guard]);
%! assert ([sol.Zdiff, sol.Zcomm], [101.99764, 26.578630], -1e-7)

%!test
%! % Strands lie between the round wires that fit in them and round them.
%! for rings = 1:3
%!   sol = assert_no_warning(@() eem_solve([eem_signal(strands(rings, 1)), ...
%!                                          eem_shield(eem_circle(20))]));
%!   assert (sol.err <= 1e-8)
%!   assert (sol.Z0 > per_neper * log(20 / (2 * rings + 1)))
%!   assert (sol.Z0 < per_neper * log(20 / (sqrt(3) * rings)))
%! end

%!test
%! % Two touching wires of radius r have the capacity of one of radius pi * r / 2.
%! pair = [eem_circle(1, 'center', [-1, 0]), eem_circle(1, 'center', [1, 0])];
%! assert_solves([eem_signal(pair), eem_shield(eem_circle(1e3))], per_neper * log(2e3 / pi));

%!test
%! % A triaxial line, with a dielectric sleeve between its screens.
%! sol = eem_solve([eem_coax(2, 16), eem_signal(tube(3, 2)), eem_dielectric(tube(6, 4), 4)]);
%! [inner, outer] = deal(log(2), log(8 / 3));
%! assert (sol.L * 299792458 / per_neper, outer + [inner, 0; 0, 0], -1e-8)
%! assert (inv(sol.C) / 299792458 / per_neper, outer - 0.75 * log(1.5) + [inner, 0; 0, 0], -1e-8)

%!test
%! % Floating tubes, to any depth and off centre.
%! for seed = 1:6
%!   restore = seeded_random(seed);
%!   [section, Z0] = random_tubes(seed > 3);
%!   assert_solves(section, Z0);
%!   clear restore
%! end

%!test
%! % The potential of floating metal, and the field on both sides of it.
%! sol = eem_solve([eem_floating({tube(3, 2.5), tube(2.5, 2)}), eem_coax(2, 24)]);
%! [V, Ex, ~, part] = eem_field(sol, [0, 1.5, 2.2, 2.8, 6, 13], 0, 'volts', 3);
%! assert (V, [3, 3 - log2(1.5), 2, 2, 1, 0], 1e-7)
%! assert (Ex, [0, 1 / 1.5, 0, 0, 1 / 6, 0] / log(2), 1e-7)
%! assert (part, [2, 0, 1, 1, 0, 3])

%!test
%! % Floating metal is one more signal with no charge and no current.
%! shapes = {eem_rect(1, 0.5, 'center', [-2, 0]), eem_circle(0.4, 'center', [2.5, 1]), ...
%!           {eem_strip([0, -1], [0.5, 1]), eem_circle(0.3, 'center', [1.2, -1])}};
%! rest = [box, eem_dielectric(eem_layer(-3, 0), 5)];
%! full = eem_solve([cellfun(@eem_signal, shapes), rest]);
%! sol = eem_solve([eem_signal(shapes{1}), eem_floating(shapes{3}), eem_signal(shapes{2}), rest]);
%! assert (sol.C, reduced(full.C, 1:2), 2e-8 * norm(full.C))
%! assert (sol.L, full.L(1:2, 1:2), 2e-8 * norm(full.L))
%! volts = [1; -0.3];
%! assert (eem_field(sol, 1.2, -1, 'volts', volts), -full.C(3, 1:2) * volts / full.C(3, 3), 1e-7)

%!test
%! % Cutting a shape, overlapping its pieces or hiding one changes nothing, in any role.
%! whole = eem_rect(2, 1, 'center', [1.5, 0]);
%! corners = [0.5 -0.5; 2.5 -0.5; 2.5 0.5; 0.5 0.5];
%! plug = eem_circle(0.3, 'center', [1, 0]);
%! drawings = {[eem_rect(1, 1, 'center', [1, 0]), eem_rect(1, 1, 'center', [2, 0])]
%!             {eem_rect(1.5, 1, 'center', [1.25, 0]), eem_rect(1.2, 1, 'center', [1.9, 0])}
%!             {eem_polygon(corners(1:3, :)), eem_polygon(corners([1 3 4], :))}
%!             {eem_circle(0.5, 'center', [1.5, 0]), whole, eem_strip([0.5, 0.5], [2, 0.5])}
%!             {eem_hollow(whole, plug), plug}};
%! rest = [box, eem_signal(eem_circle(0.5, 'center', [-1, 0])), ...
%!         eem_dielectric(eem_layer(-3, 0.2), 3)];
%! for role = {@eem_signal, @eem_ground, @eem_floating}
%!   for k = 1:numel(drawings)
%!     assert_same_line([rest, role{1}(whole)], [rest, role{1}(drawings{k})]);
%!   end
%! end
%! for k = [1, 2, 3, 5]
%!   assert_same_line([rest, eem_dielectric(whole, 7)], [rest, eem_dielectric(drawings{k}, 7)]);
%! end

%!test
%! % A hollow ground is a shield, with any number of bores; what lies outside it does not matter.
%! bore = @(x) eem_circle(2, 'center', [x, 0]);
%! wire = @(x, r) eem_signal(eem_circle(r, 'center', [x, 0]));
%! block = eem_hollow(eem_hollow(eem_layer(-3, 3), bore(-3)), {bore(3), bore(9)});
%! assert_solves([eem_ground(block), wire(-3, 1), wire(3, 0.5)], per_neper * log([2, 1; 1, 4]));
%! assert_solves([eem_signal(tube(3, 2)), eem_ground(eem_circle(1))], per_neper * log(2));

%!test
%! % A pocket between strands is at their potential.
%! sol = eem_solve([eem_signal(strands(1, 1)), eem_shield(eem_circle(9))]);
%! [V, Ex, Ey, part] = eem_field(sol, 1, 1 / sqrt(3));
%! assert ([V, Ex, Ey, part], [1, 0, 0, 0], 1e-7)

%!test
%! % The peak field of a coax with a floating tube, and a corner named by its piece.
%! r = eem_power(eem_solve([eem_coax(2e-3, 24e-3), eem_floating(tube(3e-3, 2e-3))]));
%! assert (r.Emax, 1e3 / log(8), -1e-4)
%! shapes = {eem_circle(1e-3), eem_rect(1e-3, 1e-3, 'center', [1e-3, 0])};
%! sol = eem_solve([eem_shield(eem_circle(4e-3)), eem_signal(shapes)]);
%! assert_rejected(@() eem_power(sol), 'eem:sharpCorner', 'piece 2 of part 2 \(signal\)');

%!test
%! % Dielectric loss on both sides of a floating tube: two lossy capacitors in series.
%! section = [eem_coax(2e-3, 12e-3, 'sigma', Inf), eem_floating(tube(3e-3, 2e-3), 'sigma', Inf), ...
%!            eem_dielectric(eem_circle(2.5e-3), 4, 'tand', 1e-4)];
%! p = eem_rlgc(eem_solve(section), 1e6);
%! assert (p.G / (2e6 * pi * p.C), 1e-4 / 5, -1e-3)

%!test
%! % Design and tolerances take such lines: Z0 = per_neper * log(12 / outer).
%! line = @(outer) [eem_coax(2, 12), eem_floating(tube(outer, 2))];
%! assert (eem_design(line, 70, [2.1, 5.9]), 12 * exp(-70 / per_neper), -1e-6)
%! r = eem_tolerance(line, 3, 0.1, 'samples', 20);
%! assert (r.worst, per_neper * log(12 ./ [3.1, 2.9]), -1e-5)

%!test
%! % Each piece keeps its own metal; a shape taken from a part leaves that behind.
%! part = eem_signal(strands(1, 1)', 'Sigma', int32(1:7)', 'mur', 1:7, 'huray', [1:7; 8:14]');
%! pieces = eem_check.pieces('test', part);
%! assert ([pieces.sigma; pieces.mur; reshape([pieces.huray], 2, [])], [1:7; 1:7; 1:7; 8:14])
%! assert (eem_signal(part.shape), eem_signal(strands(1, 1)))
%! pieces = eem_check.pieces('test', eem_ground(strands(1, 1), 'london', [1e-7, zeros(1, 6)]));
%! assert ([pieces(1:2).sigma, pieces(1:2).london], [0, 5.8e7, 1e-7, 0])

%!test
%! % A script that sets sigma on every part does not make the insulators conduct.
%! section = [eem_coax(1, 2, 'er', 2), eem_dielectric(eem_circle(0.7), 11.9, 'sigma', 10)];
%! [section.sigma] = deal(3e7);
%! pieces = eem_check.pieces('test', section);
%! assert ([pieces.sigma], [3e7, 3e7, 0, 3e7])

%!test
%! disc = @(r, x) eem_circle(r, 'center', [x, 0]);
%! wire = eem_signal(disc(0.5, -3));
%! faults = {[eem_signal([disc(.5, 2), disc(.5, 0)]), eem_signal([disc(.5, -1), disc(.2, 3)])], ...
%!           'piece 2 of signal 1 \(part 2\) touches or crosses piece 1 of signal 2 \(part 3\)'
%!           [wire, eem_floating([disc(0.5, 0), disc(1, 3)])], ...
%!           'piece 2 of floating conductor 1 \(part 3\) touches or crosses the shield'
%!           [wire, eem_floating(disc(1, 0)), eem_floating(disc(1, 1))], ...
%!           'floating conductor 1 .* touches .* floating conductor 2'
%!           [wire, eem_floating(disc(0.2, -3))], 'floating conductor 1 .* inside signal 1'
%!           [eem_signal(tube(2, 1)), eem_ground(disc(0.2, 1.5))], 'ground 1 .* not in its hole'
%!           eem_signal({disc(0.5, -3), eem_hollow(disc(1, 0), disc(0.5, 0.8))}), ...
%!           'hole in piece 2 of signal 1 \(part 2\) leaves its shape'
%!           eem_signal(eem_hollow(disc(1, 0), disc(0.5, 0.5))), 'leaves its shape near \(1, 0\)'
%!           eem_signal(tube(1, 2)), 'leaves its shape'
%!           eem_signal(tube(1, 1)), 'leaves its shape'
%!           eem_signal(eem_hollow(disc(1, 0), disc(0.5, 3))), 'leaves its shape'
%!           eem_signal(eem_hollow(tube(2, 0.5), disc(1, 0))), 'meets another hole'
%!           eem_signal(eem_hollow(tube(2, 1), disc(0.5, 0))), 'meets another hole'
%!           eem_signal(eem_hollow(disc(1, 0), eem_rect(1, 0))), 'hole in signal 1 .* no area'
%!           [wire, eem_floating(eem_layer(1, 2))], 'floating metal needs a finite shape'};
%! for k = 1:size(faults, 1)
%!   assert_rejected([box, faults{k, 1}], 'eem:geometry', faults{k, 2});
%! end
%! assert_rejected([wire, eem_signal(disc(1, 0))], 'eem:geometry', 'make that one the ground');
%! assert_rejected([box, eem_signal(repmat(disc(1, 0), 1, 1000))], 'eem:tooLarge', '1001 pieces');

%!test
%! two = strands(1, 1);
%! two = two(1:2);
%! mistakes = {@() eem_signal(two, 'sigma', [1 2 3]), 'eem_signal: sigma .* 2 pieces'
%!             @() eem_ground(two(1), 'mur', [1 2]), 'eem_ground: mur .* one piece'
%!             @() eem_floating(two, 'mur', [1 0]), 'mur\(2\) is 0'
%!             @() eem_signal(two, 'london', -1), 'london is -1'
%!             @() eem_signal(two, 'london', [1e-7 0], 'sigma', 0), 'sigma of piece 2 is 0'
%!             @() eem_signal(two, 'london', 1e-7, 'sigma', Inf), 'london'
%!             @() eem_signal(two, 'huray', 1e-6), 'huray .* \[radius ratio\]'
%!             @() eem_signal(two, 'huray', [0 2]), 'huray .* radius above 0'
%!             @() eem_signal(two, 'huray', [1e-6 2], 'roughness', 1e-6), 'huray and roughness'
%!             @() eem_signal({}), 'expected a shape'
%!             @() eem_signal(two(1), two(2)), 'braces'
%!             @() eem_shield(tube(2, 1)), 'use eem_ground'
%!             @() eem_hollow(two, two(1)), 'shape has 2 pieces'
%!             @() eem_hollow(two(1), tube(0.5, 0.2)), 'hollow itself'
%!             @() eem_dielectric(two, 4, 'sigma', Inf), 'sigma is Inf'};
%! for k = 1:size(mistakes, 1)
%!   assert_rejected(mistakes{k, 1}, 'eem:argument', mistakes{k, 2});
%! end

%!test
%! % Edited parts are checked again.
%! section = [box, eem_signal(strands(1, 0.5), 'mur', 2), eem_dielectric(tube(2, 1), 2)];
%! damaged = repmat({section}, 1, 6);
%! damaged{1}(2).sigma = [1 2];
%! damaged{2}(2).shape.pieces{3} = 7;
%! damaged{3}(2).shape.pieces = {};
%! damaged{4}(2).shape.material.mur = 'iron';
%! damaged{5}(3).shape.holes = {[]};
%! damaged{6}(3).shape = rmfield(section(3).shape, 'outer');
%! for k = 1:numel(damaged)
%!   assert_rejected(damaged{k}, 'eem:argument', 'part [23] of the section is damaged');
%! end

%!test
%! study = honesty_study(1:30, false, true);
%! assert (all(study.err >= study.actual & study.err <= study.tol))
%! study = honesty_study(1:15, true, true);
%! assert (all(study.err >= study.actual))
