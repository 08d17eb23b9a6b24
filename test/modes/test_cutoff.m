% Cut-off frequencies against closed forms and FreeFem++, and what must leave them alone.

%!function modes = modes_of (varargin)
%!  warning('off', 'eem:units', 'local');
%!  [~, modes] = assert_no_warning(@() eem_cutoff(varargin{:}));
%!endfunction

%!function same (first, second)
%!  assert (abs([first.kc] ./ [second.kc] - 1) <= [first.err] + [second.err])
%!  assert ({first.kind}, {second.kind})
%!endfunction

%!function agree (name, section)
%!  % test/peers/record_cutoff.sh makes the table. A level there cuts the error by about 4.
%!  root = project_file();
%!  table = fileread(fullfile(root, 'test', 'peers', 'cutoffs.csv'));
%!  rows = regexp(table, ['^' name ',\d,(T.),\d+,(\S+)'], 'tokens', 'lineanchors');
%!  rows = vertcat(rows{:});
%!  levels = reshape(str2double(rows(:, 2)), [], 2)';
%!  change = max(abs(levels(1, :) ./ levels(2, :) - 1));
%!  modes = modes_of(section, size(levels, 2));
%!  assert (change < 1e-5)
%!  assert (abs([modes.kc] ./ levels(2, :) - 1) <= change + [modes.err])
%!  assert ({modes.kind}, rows(end / 2 + 1:end, 1)')
%!  assert (any(strcmp({modes.kind}, 'TM')))
%!endfunction

%!function section = bar_in_box (width, height, varargin)
%!  section = [eem_shield(eem_rect(1, 0.5)), eem_signal(eem_rect(width, height, varargin{:}))];
%!endfunction

%!test
%! % From adaptive quadratic finite elements, good to 1e-6.
%! [~, sol] = rectcoax(.2, .4, .5, 1);
%! assert ([modes_of(sol, 3).kc], [2.555757, 4.251284, 6.198923], -1e-6)
%! [~, sol] = rectcoax(1, 1, 2.5, 2.5, 'method', 'classic', 'electrodes', 200);
%! assert ([modes_of(sol, 3).kc], [0.9799765, 0.9799765, 1.700825], -1e-6)

%!test
%! % The thick rod's own interior would resonate at 5.3, among its line's first modes.
%! for line = [0.25, 10; 1 / 2.3, 40; 0.9, 12; 1e-4, 6; 0.998, 4]'
%!   modes = modes_of(eem_coax(line(1), 1), line(2));
%!   [kc, kinds] = coax_cutoffs(line(1), 1, line(2));
%!   assert (abs([modes.kc] ./ kc - 1) <= [modes.err])
%!   assert (sort({modes.kind}), sort(kinds))
%!   found = [modes.kc];
%!   assert (found(strcmp({modes.kind}, 'TM')), kc(strcmp(kinds, 'TM')), -1e-6)
%! end

%!test
%! kc = coax_cutoffs(1, 4, 8);
%! for tol = [1e-2, 1e-4, 1e-8, 1e-10]
%!   modes = modes_of(eem_coax(1, 4), 8, 'tol', tol);
%!   assert (abs([modes.kc] ./ kc - 1) <= [modes.err] & [modes.err] <= tol)
%! end

%!test
%! agree('tem_cell', [eem_shield(eem_rect(1, 0.6)), eem_signal(eem_strip([-0.36 0], [0.36 0]))]);

%!test
%! wall = eem_polygon([0 0; 1 0; 1 0.5; 0.5 0.5; 0.5 1; 0 1]);
%! agree('ridged_corner', [eem_shield(wall), eem_ground(eem_rect(0.1, 0.3, 'center', [0.5 0])), ...
%!                         eem_signal(eem_rect(0.2, 0.1, 'center', [0.75 0.3], 'angle', 0.5)), ...
%!                         eem_signal(eem_rect(0.1, 0.3, 'center', [0.1 0.7]))]);

%!test
%! agree('offset_rod', [eem_shield(eem_rect(1, 0.8)), ...
%!                      eem_signal(eem_circle(0.15, 'center', [0 0.2]))]);

%!test
%! % A septum leaves the box's TE10 and TE20 modes as they are, however long the box.
%! for width = [2, 1e4]
%!   modes = modes_of([eem_shield(eem_rect(width, 0.5)), eem_signal(eem_rect(0.3, 0))], 2);
%!   assert (abs([modes.kc] * width ./ [pi, 2 * pi] - 1) <= [modes.err])
%! end

%!test
%! % Stretching a square line by 1e-4 splits its pair, by a tenth of stretching it by 1e-3.
%! line = @(stretch) [eem_shield(eem_rect(1 + stretch, 1)), eem_signal(eem_rect(0.4, 0.4))];
%! split = @(stretch) diff(log(eem_cutoff(line(stretch), 2, 'tol', 1e-8)));
%! assert (abs(split(0)) < 2e-8)
%! assert (split(1e-4), split(1e-3) / 10, -2e-3)

%!test
%! % A closed cavity counts only if it holds a signal, and then as often as it occurs.
%! rod = @(x) eem_signal(eem_circle(0.2, 'center', [x, 0]));
%! wall = @(x) eem_ground(eem_strip([x, -1], [x, 1]));
%! one = modes_of([eem_shield(eem_rect(1, 0.8)), rod(0)], 2);
%! box = [eem_shield(eem_rect(9, 0.8)), arrayfun(wall, -2.5:2.5)];
%! same(modes_of([box, rod(0)], 2), one);
%! same(modes_of([box, arrayfun(rod, -2:2)], 7), one([1 1 1 1 1 2 2]));
%! same(modes_of([box, arrayfun(rod, -2:2)], 1), one(1));

%!test
%! % Metal that touches at a point closes the way there, even where it is tangent.
%! plug = eem_ground(eem_circle(0.25));
%! bar = eem_signal(eem_rect(0.1, 0.1, 'center', [0.38 0.05]));
%! half = eem_shield(eem_rect(0.5, 0.5, 'center', [0.25 0]));
%! same(modes_of([eem_shield(eem_rect(1, 0.5)), plug, bar], 3), modes_of([half, plug, bar], 3));

%!test
%! % Grounds that close round the signal are a shield.
%! side = @(x) eem_ground(eem_rect(0.2, 1, 'center', [x, 0]));
%! grounds = [eem_ground(eem_layer(-Inf, -0.25)), eem_ground(eem_layer(0.25, Inf)), side(-0.6)];
%! bar = eem_signal(eem_rect(0.4, 0.2));
%! same(modes_of([grounds, side(0.6), bar], 3), modes_of(bar_in_box(0.4, 0.2), 3));
%! assert_rejected(@() eem_cutoff([grounds, bar]), 'eem:geometry', '^eem_cutoff: the line is open');

%!test
%! % A gap that closes holds half waves of its own, and leaves the modes of a ridge besides.
%! narrow = modes_of(bar_in_box(0.6, 0.2, 'center', [0, 0.15 - 1e-6]), 4);
%! [~, k] = min(abs([narrow.kc] - pi / 0.6));
%! assert (narrow(k).kc, pi / 0.6, -1e-4)
%! wire = eem_signal(eem_circle(1e-5, 'center', [0 -0.1]));
%! ridged = modes_of([eem_shield(eem_rect(1, 0.5)), wire, ...
%!                    eem_ground(eem_rect(0.6, 0.2, 'center', [0, 0.15]))], 4);
%! ridged = ridged(strcmp({ridged.kind}, 'TE'));
%! assert ([narrow(1:4 ~= k).kc], [ridged(1:3).kc], -1e-4)

%!test
%! line = [bar_in_box(0.3, 0.1, 'center', [0.1 0.05], 'angle', 0.4, 'radius', 0.02), ...
%!         eem_ground(eem_strip([-0.3 -0.3], [-0.2 0]))];
%! modes = modes_of(line, 4);
%! for scale = [1e-9, 1e6]
%!   moved = modes_of(moved_section(line, scale * [0.6 0.8; 0.8 -0.6], scale * [1e4, -3e4]), 4);
%!   assert ([moved.kc] * scale, [modes.kc], -2e-6)
%! end

%!test
%! % The filling slows the wave; dielectric outside the shield, or of another tand, is no mixture.
%! air = modes_of(eem_coax(1e-3, 3e-3), 2);
%! assert ([air.fc], [air.kc] * 299792458 / (2 * pi), -1e-15)
%! filled = [eem_coax(1e-3, 3e-3, 'er', 4), eem_dielectric(eem_layer(0, 1e-3), 4, 'tand', 0.1), ...
%!           eem_dielectric(eem_circle(1e-3, 'center', [5e-3 0]), 9)];
%! assert ([modes_of(filled, 2).fc], [air.fc] / 2, -2e-6)

%!test
%! % Mixed dielectrics, against edge and nodal elements of degree 7.
%! lines = dispersive_lines();
%! for line = lines(~cellfun('isempty', {lines.cutoffs}))
%!   modes = modes_of(line.section, 3);
%!   assert ([modes.fc], line.cutoffs, -1e-6)
%!   assert ([modes.mixed])
%! end

%!test
%! % A slab on a box's side wall, and a septum that its TE10 mode does not see: the transverse
%! % resonance gives the cut-off, and E is continuous along the slab's face.
%! line = [eem_shield(eem_rect(1, 0.2, 'center', [0.5 0])), ...
%!         eem_signal(eem_strip([0.5 0], [0.7 0])), ...
%!         eem_dielectric(eem_layer(-1, 1, 'x', [-1 0.3]), 4)];
%! k = fzero(@(k) 2 * cot(0.6 * k) + cot(0.7 * k), [1.5 3.5]);
%! mode = modes_of(line);
%! assert (mode.fc, k * 299792458 / (2 * pi), -mode.err)
%! assert ([mode.kc, mode.er], [2 * k, 4], -mode.err)
%! x = 0.0005:0.001:1;
%! E = merge(x < 0.3, sin(2 * k * x) / sin(0.6 * k), sin(k * (1 - x)) / sin(0.7 * k));
%! [psi, ~, Ey] = eem_mode_field(mode, x, 0.05);
%! assert (abs(Ey), E / sqrt(mean(E.^2)), 1e-3)
%! assert (mean(psi.^2), 1, 1e-3)

%!test
%! % A triaxial line is two coaxial ones, each with its own filling, whether its tube floats or not.
%! tube = eem_hollow(eem_circle(1.1), eem_circle(1));
%! rest = [eem_shield(eem_circle(2)), eem_signal(eem_circle(0.3)), ...
%!         eem_dielectric(eem_circle(1), 9)];
%! fc = sort([coax_cutoffs(0.6, 2, 6) / 3, coax_cutoffs(2.2, 4, 6)]) * 299792458 / (2 * pi);
%! for middle = [eem_signal(tube), eem_floating(tube)]
%!   modes = modes_of([rest, middle], 6);
%!   assert (abs([modes.fc] ./ fc(1:6) - 1) <= [modes.err])
%! end

%!test
%! % Pieces are their union, and the pockets between strands hold no mode.
%! shield = eem_shield(eem_circle(3));
%! cross = eem_polygon([1 .2; .2 .2; .2 1; -.2 1; -.2 .2; -1 .2; -1 -.2; -.2 -.2; -.2 -1; .2 -1
%!                      .2 -.2; 1 -.2]);
%! same(modes_of([shield, eem_signal({eem_rect(2, 0.4), eem_rect(0.4, 2)})], 3), ...
%!      modes_of([shield, eem_signal(cross)], 3));
%! strands = arrayfun(@(a) {eem_circle(0.3, 'center', 0.6 * [cos(a), sin(a)])}, (0:5) * pi / 3);
%! seven = modes_of([shield, eem_signal([strands, {eem_circle(0.3)}])], 3);
%! same(seven, modes_of([shield, eem_signal([strands, {eem_circle(0.5)}])], 3));
%! assert (seven(1).kc, seven(2).kc, -2e-6)
%! assert (coax_cutoffs(1.8, 6, 1) < seven(1).kc && seven(1).kc < coax_cutoffs(1.04, 6, 1))

%!test
%! % A ring this thin is one wavelength round; a bend is 1 - log(4) / pi gaps long to the current
%! % and one gap long to the charge, and the wave sees the mean.
%! gap = 1e-6;
%! line = [eem_shield(eem_rect(1, 1)), eem_signal(eem_rect(1 - 2 * gap, 1 - 2 * gap))];
%! said = evalc('[~, mode] = eem_cutoff(line, ''tol'', 1e-10);');
%! assert (~isempty(strfind(said, 'above tol = 1e-10')))
%! assert (mode.kc, pi / 2 / (1 - gap - gap * log(2) / pi), -mode.err)
%! assert (mode.err < 1e-6)

%!test
%! % The manual's example is the TEM cell above at half the size.
%! root = project_file();
%! said = evalc('run(fullfile(root, ''doc'', ''examples'', ''tem_cell.m''))');
%! band = regexp(said, 'band is 0 to (\S+) MHz', 'tokens', 'once');
%! assert (str2double(band), 2.8182 * 299.792458 / pi, 0.05)
%! assert (strength, sqrt(sol.Z0) / 0.15, -0.01)

%!test
%! line = bar_in_box(0.4, 0.2);
%! assert (eem_cutoff(line, int8(2), 'TOL', single(1e-3)), eem_cutoff(line, 2), -1e-3)
%! assert (size(eem_cutoff(line, 2)), [2, 1])
%! assert_rejected(@() eem_cutoff(line, 0), 'eem:argument', 'n is 0');
%! assert_rejected(@() eem_cutoff(line, 2.5), 'eem:argument', 'whole number');
%! assert_rejected(@() eem_cutoff(line, 1e12), 'eem:tooLarge', 'limit of 100 modes');
%! assert_rejected(@() eem_cutoff(line, 'modes', 3), 'eem:argument', 'unknown option');
%! assert_rejected(@() eem_cutoff(50), 'eem:argument', 'expected a solution');
%! assert_rejected(@() eem_cutoff(line(1)), 'eem:geometry', '^eem_cutoff: ', 'signal');
%! assert_rejected(@() eem_cutoff(eem_microstrip(3, 1.6, 0.035, 4.4)), 'eem:geometry', 'open');
%! assert_rejected(@() eem_cutoff(bar_in_box(0.4, 0.5 - 2e-10)), 'eem:tooLarge', 'the gap near');
