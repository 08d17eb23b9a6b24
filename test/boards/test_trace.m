% EEM_TRACE and EEM_WIDTHS against sections that are drawn here part by part, in micrometres.

%!shared six, odd
%! addpath(project_file('test', 'boards'));
%! six = six_layer_board();
%! % No two layers are alike, and the inner copper has one, two and no prepregs beside it.
%! rows = {'mask', 20, 3.5, 0.03, ''; 'copper', 40, [], [], 'Top'; 'core', 100, 3, 0.001, ''
%!         'copper', 30, [], [], ''; 'prepreg', 60, 4, 0.002, ''; 'prepreg', 80, 4.5, 0.003, ''
%!         'copper', 20, [], [], 'Fast'; 'prepreg', 90, 5, 0.004, ''; 'copper', 25, [], [], ''
%!         'core', 110, 6, 0.005, ''; 'copper', 15, [], [], ''; 'core', 120, 7, 0.006, ''
%!         'copper', 50, [], [], ''};
%! rows(:, 2) = num2cell([rows{:, 2}] * 1e-6);
%! odd = eem_stackup(rows);

%!function parts = sheets(faces, er)
%!  parts = arrayfun(@(k) eem_dielectric(eem_layer(faces(k), faces(k + 1)), er(k)), 1:numel(er));
%!endfunction

%!function part = strip(base, top, w, etch)
%!  part = eem_signal(eem_polygon([-w, 2 * base; w, 2 * base; w - etch, 2 * top
%!                                 etch - w, 2 * top] / 2));
%!endfunction

%!function part = plane(y1, y2)
%!  part = eem_ground(eem_layer(y1, y2));
%!endfunction

%!function assert_like(section, drawn)
%!  sol = eem_solve({section, drawn}, 'tol', 1e-6);
%!  assert(sol(1).C, sol(2).C, -3e-6);
%!  assert(sol(1).L, sol(2).L, -3e-6);
%!endfunction

%!test % drawn by hand and solved with release 1.0.0, good to 1e-6
%! mask = {'mask', 15.24e-6, 3.8, 0};
%! four = [mask; {'copper', 35e-6, [], []; 'prepreg', 210.4e-6, 4.4, 0.02; 'copper', 15.2e-6, ...
%!                [], []}];
%! film = {'prepreg', 240e-6, 3.2, 0.004};
%! flex = [{'copper', 35e-6, [], []}; film; film; {'copper', 35e-6, [], []; 'mask', 1e-5, [], []}];
%! sol = eem_solve({eem_trace(six, 'F.Cu', 156.5e-6), eem_trace(six, 'B.Cu', 156.5e-6), ...
%!                  eem_trace(six, 'In2.Cu', 142.5e-6), eem_trace(six, 'In3.Cu', 142.5e-6), ...
%!                  eem_trace(six, 'In2.Cu', 300e-6, 'planes', {'In1.Cu', 'In4.Cu'}), ...
%!                  eem_trace(four, 'F.Cu', 330e-6, 'slot', 200e-6), eem_trace(flex, 2, 900e-6)});
%! assert([sol.Z0], [50.59202 50.59202 50.65308 50.65308 64.93779 47.82549 56.25333], -1e-6);
%! pair = eem_solve(eem_trace(six, 1, 158e-6, 'gap', 203.2e-6, 'etch', 12.7e-6));
%! assert(pair.Zdiff, 92.78621, -1e-6);

%!test % an inner trace narrows towards its one prepreg, or else towards the nearer outside
%! on = @(layer) eem_trace(odd, layer, 100e-6, 'etch', 30e-6);
%! assert_like(on(2), [strip(100, 130, 100, 30), plane(-40, 0), plane(270, 290), ...
%!                     sheets([0 100 190 270], [3 4 4.5])]);
%! assert_like(on(3), [strip(160, 140, 100, 30), plane(-30, 0), plane(250, 275), ...
%!                     sheets([0 60 160 250], [4 4.5 5])]);
%! assert_like(on(4), [strip(115, 90, 100, 30), plane(-20, 0), plane(225, 240), ...
%!                     sheets([0 115 225], [5 6])]);
%! assert_like(on(5), [strip(110, 125, 100, 30), plane(-25, 0), plane(245, 295), ...
%!                     sheets([0 110 245], [6 7])]);

%!test % outer traces narrow outwards, under a mask or bare, and resin fills a layer passed over
%! assert_like(eem_trace(odd, 'B.Cu', 100e-6, 'etch', 30e-6, 'masktop', 5e-6), ...
%!             eem_microstrip(100, 120, 50, 7, 'etch', 30));
%! line = eem_microstrip(100, 270, 40, 3, 'etch', 30, 'mask', [20 3.5], 'masktop', 8);
%! assert_like(eem_trace(odd, 'top', 100e-6, 'etch', 30e-6, 'masktop', 8e-6, 'planes', 'Fast'), ...
%!             [line, sheets([0 80 170], [4.5 4])]);

%!test % with a plane on one side only, the rest of the board and its mask lie on the other
%! assert_like(eem_trace(odd, 2, 100e-6, 'planes', [3 5]), ...
%!             [strip(140, 170, 100, 0), plane(-20, 0), sheets([0 80 170 270 290], [4.5 4 3 3.5])]);

%!test % a broadside pair, in the order given, whose traces face each other
%! assert_like(eem_trace(odd, {'In3.Cu', 2}, 100e-6, 'etch', 30e-6), ...
%!             [strip(115, 90, 100, 30), strip(-190, -160, 100, 30), plane(-330, -290), ...
%!              plane(225, 240), sheets([-290 -190 -100 0 115 225], [3 4 4.5 5 6])]);

%!test % coplanar grounds: on a board with no plane, and on both layers of a broadside pair
%! two = eem_stackup({'mask', 2e-5, 3.5; 'copper', 4e-5, []; 'core', 1e-4, 3; 'copper', 4e-5, []
%!                    'mask', 2e-5, 3.5});
%! line = eem_cpw(100, 70, 100, 40, 3, 'etch', 10, 'mask', [20 3.5]);
%! assert_like(eem_trace(two, 2, 1e-4, 'slot', 7e-5, 'etch', 1e-5, 'planes', {}), ...
%!             [line, sheets([-20 0], 3.5)]);
%! % In the odd mode the board's middle is a ground plane.
%! pair = eem_solve(eem_trace(two, [1 2], 1e-4, 'slot', 7e-5, 'etch', 1e-5), 'tol', 1e-6);
%! half = eem_cpw(100, 70, 50, 40, 3, 'etch', 10, 'mask', [20 3.5], 'backed', true);
%! assert(pair.Zodd, eem_solve(half).Z0, -2e-6);

%!test % vias join the planes, or a plane and the coplanar grounds, as those of a named line do
%! foil = {'copper', 4e-5, []};
%! three = eem_stackup([foil; {'core', 1e-4, 3}; foil; {'prepreg', 1e-4, 3}; foil]);
%! assert_like(eem_trace(three, 2, 1e-4, 'vias', 1e-4), ...
%!             eem_stripline(100, 240, 40, 3, 'vias', 100));
%! for layer = [1 3]
%!   assert_like(eem_trace(three, layer, 1e-4, 'slot', 5e-5, 'vias', 1e-4), ...
%!               eem_cpw(100, 50, 100, 40, 3, 'backed', true, 'vias', 100));
%! end
%! assert_like(eem_trace(three, 1, 1e-4, 'vias', 1e-4), eem_microstrip(100, 100, 40, 3));
%! assert_rejected(@() eem_trace(three, 2, 1e-4, 'gap', 1e-4, 'vias', 1e-4), 'eem:geometry', ...
%!                 'room for a width of 5e-05');
%! t = eem_widths(three, 30, 'vias', 1e-4, 'planes', [1 3]);
%! assert(eem_solve(eem_stripline(t(2).width, 240e-6, 40e-6, 3, 'vias', 1e-4)).Z0, 30, -2e-6);
%! assert(eem_widths(three, 20, 'vias', 1e-4)(1).width, eem_widths(three, 20)(1).width);
%! assert(isnan(eem_widths(three, 5, 'vias', 1e-4, 'planes', [1 3])(2).width));

%!test % the planes' thickness, each layer's loss and the metal's options reach the section
%! section = eem_trace(odd, 'Fast', 1e-4, 'sigma', 4e7, 'roughness', [2e-6 1e-6], 'mur', 3);
%! p = eem_check.pieces('test', section);
%! assert(arrayfun(@(k) diff(p(k).shape.y), 2:3), [25e-6 30e-6], -1e-12);
%! assert([p(4:6).tand], [0.004 0.003 0.002]);
%! assert([p(1:3).sigma; p(1:3).mur; p(1:3).roughness_under], repmat([4e7; 3; 2e-6], 1, 3));
%! assert([p(1:3).roughness], [1e-6 2e-6 2e-6]);
%! options = {'plating', [4e-6 1.4e7 50], 'huray', [5e-7 1.5], 'london', 9e-8};
%! p = eem_check.pieces('test', eem_trace(odd, 1, 1e-4, options{:}));
%! assert([p(1).mur, p(1).huray, p(2).london, p(end).tand], [50 5e-7 1.5 9e-8 0.03]);

%!test % both traces of a broadside pair have their rough side at their base
%! pair = eem_solve(eem_trace(six, [3 4], 1e-4, 'roughness', [2e-6 0]), 'tol', 1e-5);
%! R = eem_rlgc(pair, 1e10, 'method', 'estimate').R;
%! assert(R(1, 1), R(2, 2), -1e-3);

%!test % several widths
%! sections = eem_trace(six, 2, [1; 2] * 1e-4, 'gap', 1e-4);
%! assert(sections, {eem_trace(six, 2, 1e-4, 'gap', 1e-4); eem_trace(six, 2, 2e-4, 'gap', 1e-4)});

%!test % turning a random board over changes nothing
%! random = seeded_random(3);
%! for trial = 1:4
%!   rows = random_stackup(6);
%!   k = randi(6);
%!   assert_like(eem_trace(rows, k, 1.5e-4, 'etch', 2e-5), ...
%!               eem_trace(flipud(rows), 7 - k, 1.5e-4, 'etch', 2e-5));
%! end

%!warning <w is 0.15 m> eem_trace(six, 1, 0.15);
%!warning <eem_widths: etch is 0.02 m> t = eem_widths(six, 50, 'etch', 0.02, 'planes', 1:6);
%!warning <eem_widths: gap is 0.2 m> t = eem_widths(six, 100, 'gap', 0.2, 'planes', 1:6);

%!test % bad traces
%! twins = odd;
%! twins.layers(4).label = 'Top';
%! cases = {{odd, 7, 1e-4}, 'from 1 to 6.*''Fast'''; {odd, 1.5, 1e-4}, 'layer is 1.5'
%!          {odd, 'F.Mask', 1e-4}, 'F.Mask'; {twins, 'Top', 1e-4}, 'layers \[1 2\]'
%!          {odd, {2, 2}, 1e-4}, 'two different'; {odd, {}, 1e-4}, 'must name one'
%!          {odd, 1, 0}, 'w is 0'; {odd, 1}, 'w is missing'; {odd, 1, 1e-4, 'slot', -1}, 'slot'
%!          {odd, [2 3], 1e-4, 'gap', 1e-4}, 'one or the other'; {1, 1, 1}, 'expected the name'
%!          {odd, 2, 1e-4, 'planes', 2}, 'layer 2 is among'; {odd, 1, 1e-4, 'sigma', 0}, 'sigma'
%!          {odd, [2 4], 1e-4, 'planes', [1 3]}, 'layer 3 is among'
%!          {odd, 1, 1e-4, 'mask', 1}, 'unknown option'};
%! for k = 1:size(cases, 1)
%!   assert_rejected(@() eem_trace(cases{k, 1}{:}), 'eem:argument', '^eem_trace: ', cases{k, 2});
%! end
%! assert_rejected(@() eem_trace(odd, [1 6], 1e-4), 'eem:geometry', '^eem_trace: .*no ground');
%! assert_rejected(@() eem_trace(odd, 1, 1e-4, 'etch', 2e-4), 'eem:geometry', '^eem_trace: etch');

%!test % widths are those of the hand-drawn traces
%! t = eem_widths(six, 50.59202);
%! assert({t.layer}, {'F.Cu', 'In1.Cu', 'In2.Cu', 'In3.Cu', 'In4.Cu', 'B.Cu'});
%! assert([t([1 6]).width], [156.5e-6 156.5e-6], -1e-5);
%! assert([t.Z], repmat(50.59202, 1, 6), -1e-6);
%! assert(t(5).planes, {'In3.Cu', 'B.Cu'});
%! t = eem_widths(six, 64.93779, 'planes', {'In1.Cu', 'In4.Cu'});
%! assert([t(2:5).width], [NaN 300e-6 300e-6 NaN], -1e-5);

%!test % a pair's target is Zdiff, and its delay that of the odd mode, the faster one
%! t = eem_widths(six, 92.78621, 'gap', 203.2e-6, 'etch', 12.7e-6, 'planes', 2:5);
%! assert(t(1).width, 158e-6, -1e-5);
%! sol = eem_solve(eem_microstrip(158, 99.4, 35, 4.1, 'gap', 203.2, 'etch', 12.7, 'mask', ...
%!                                [15.24 3.8]));
%! assert(t(1).delay, sqrt(sol.eeff(1)) / 299792458, -1e-5);

%!test % every layer of an uneven board meets the tolerance, with coplanar grounds too
%! t = eem_widths(odd, 35, 'slot', 1e-4, 'tol', 1e-9, 'planes', [2 4]);
%! for k = [1 3 5 6]
%!   sol = eem_solve(eem_trace(odd, k, t(k).width, 'slot', 1e-4, 'planes', [2 4]), 'tol', 1e-10);
%!   assert([sol.Z0, t(k).delay], [35, sqrt(sol.eeff) / 299792458], -2e-9);
%! end

%!test % a layer that cannot meet the target gets NaN, and the table says why
%! t = eem_widths(odd, 90, 'etch', 1e-5);
%! assert(isnan([t(5).width, t(5).Z, t(5).delay]) & isfinite(t(1).width));
%! printed = evalc('eem_widths(odd, 0.01, ''planes'', 2:6)');
%! assert(~isempty(regexp(printed, 'at least.*a plane', 'once')));
%! printed = evalc('eem_widths(six, 50.59202, ''planes'', 2:5)');
%! assert(~isempty(regexp(printed, 'F.Cu +0.1565 +6.16 +50.59 ', 'once')));
%! assert_rejected(@() eem_widths(six, 50, 'sigma', -1), 'eem:argument', '^eem_widths: sigma');
%! assert_rejected(@() eem_widths(six, 50, 'planes', {}), 'eem:geometry', 'no planes');
