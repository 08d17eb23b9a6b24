% Impossible geometry and damaged structs get an error that names the cause.

%!shared box, bar, wire, plane, geometry
%! box = eem_shield(eem_rect(4, 2));
%! bar = @(x, y) eem_signal(eem_rect(1, 1, 'center', [x y]));
%! wire = @(x, y) eem_signal(eem_circle(0.5, 'center', [x y]));
%! plane = eem_ground(eem_layer(-Inf, 0));
%! geometry = 'eem:geometry';

%!test
%! % A signal that touches, crosses or lies outside the shield.
%! diamond = eem_signal(eem_polygon([0 1; 0.5 0.5; 0 0; -0.5 0.5]));
%! for signal = [bar(1.5, 0), bar(1.5, 0.5), bar(2, 0), bar(9, 0), wire(0, 0.5), wire(0, 0.7), ...
%!               diamond, eem_signal(eem_strip([0 0], [2 0])), eem_signal(eem_rect(9, 9))]
%!   assert_rejected([box, signal], geometry, 'signal 1', 'shield');
%! end
%! assert_rejected(eem_coax(1, 2, 'offset', [0.3 0.4]), geometry, 'signal 1', 'shield');
%! assert_rejected(eem_coax(2, 2), geometry, 'signal 1', 'shield');
%! assert_rejected(eem_coax(3, 2), geometry, 'signal 1', 'shield');

%!test
%! % Signals that touch, cross, coincide or lie inside each other.
%! tiny = eem_signal(eem_circle(0.1, 'center', [0 2]));
%! for other = [bar(1, 2), bar(1, 3), bar(0.5, 2.2), bar(0, 2), wire(1, 2), wire(0, 2), tiny]
%!   assert_rejected([plane, bar(0, 2), other], geometry, 'signal 1', 'signal 2');
%! end
%! cross = [eem_signal(eem_strip([-1 2], [1 2])), eem_signal(eem_strip([0 1], [0 3]))];
%! assert_rejected([plane, cross], geometry, 'signal 1', 'signal 2');

%!test
%! % A signal on, in or around a ground.
%! for signal = [bar(0, 0.5), bar(0, 0.2), bar(0, -5), wire(0, 0.5), eem_signal(eem_rect(1, 0))]
%!   assert_rejected([signal, plane], geometry, 'signal 1', 'ground');
%! end
%! assert_rejected([box, bar(0, 0), eem_ground(eem_circle(0.1))], geometry, 'signal 1', 'ground');
%! assert_rejected(eem_stripline(1, 1, 1, 2), geometry, 'signal 1', 'ground');
%! assert_rejected(eem_slabline(1, 2, 'offset', 0.5), geometry, 'signal 1', 'ground');

%!test
%! % Touching, whichever way the sum rounds.
%! for x = [0.1 + 0.2, 0.3, 0.7 - 0.4]
%!   signal = eem_signal(eem_rect(0.4, 0.2, 'center', [x 0]));
%!   assert_rejected([eem_shield(eem_rect(1, 1)), signal], geometry, 'signal 1', 'shield');
%! end

%!test
%! % Polygons that cross or touch themselves, or have no area, in every role.
%! outlines = {[0 0; 1 1; 1 0; 0 0.8], [0 0; 0.5 0.5; 1 1], [0 0; 0 0; 0 0], ...
%!             [0 0; 1 0; 0.5 0.4; 1 0.8; 0 0.8; 0.5 0.4]};
%! for xy = outlines
%!   shape = eem_polygon(xy{1});
%!   for part = [eem_signal(shape), eem_ground(shape), eem_dielectric(shape, 2)]
%!     assert_rejected([box, bar(-1, 0), part], geometry, 'part 3');
%!   end
%! end

%!test
%! % Corner radii that do not fit, and shapes that cannot take a role.
%! for part = [eem_signal(eem_rect(1, 0.2, 'radius', 0.11)), eem_signal(eem_layer(0.7, 0.8)), ...
%!             eem_signal(eem_polygon([0 0; 1 0; 0 0.5], 'radius', 1)), ...
%!             eem_dielectric(eem_strip([0 0], [1 0]), 2), eem_shield(eem_strip([0 0], [1 0]))]
%!   assert_rejected([box, bar(-1.2, 0), part], geometry, 'part 3');
%! end

%!test assert_rejected([box, plane], geometry, 'no signal');
%!test assert_rejected([bar(0, 0), bar(2, 0)], geometry, 'no ground');
%!test assert_rejected(box([]), geometry, 'no signal');

%!test
%! % In a sweep the error names the member, or that member alone becomes NaN.
%! sections = {eem_coax(1, 2), [box, bar(0, 0), bar(0.5, 0)]; eem_coax(1, 3), eem_coax(3, 1)};
%! assert_rejected(sections, geometry, '(member|section) 3');
%! sol = assert_no_warning(@() eem_solve(sections, 'Invalid', 'NaN'));
%! assert (size(sol), [2 2])
%! assert ([sol(:, 1).Z0], [exact_impedance('coax', 1, 2, 0), exact_impedance('coax', 1, 3, 0)], ...
%!         -1e-8)
%! assert (all(isnan([sol(3).Z0(:); sol(3).eeff; sol(4).Z0; sol(4).C; sol(4).L; sol(4).err])))

%!test
%! % Past the size limit, at once.
%! assert_rejected(bus_section(300, 1), 'eem:tooLarge');
%! t = (1:1e5)' * 2 * pi / 1e5;
%! assert_rejected([box, eem_signal(eem_polygon([cos(t), sin(t)] / 2))], 'eem:tooLarge');

%!function names_the_caller (section)
%!  try
%!    eem_solve(section, 'tol', 1e-2);
%!  catch failure
%!    assert (~isempty(regexp([failure.identifier ' ' failure.message], ...
%!                            '^eem:\w+ eem_solve: ')), ...
%!            '%s', failure.message)
%!    return
%!  end
%!  error('a damaged section was solved:\n%s', disp(section));
%!endfunction

%!test
%! % Every field of every shape and part, removed or overwritten with rubbish.
%! good = [box, wire(-1, 0), eem_signal(eem_polygon([0 0; 1 0; 0 0.5])), ...
%!         eem_ground(eem_strip([1.5 -1], [1.5 0])), eem_dielectric(eem_layer(-1, -0.6), 2)];
%! rubbish = {[], NaN, [NaN NaN], 'text', {1}, struct('a', 1), 1 + 2i, ones(3, 3, 2), @sin, true};
%! for k = 1:numel(good)
%!   for name = fieldnames(good(k).shape)'
%!     section = good;
%!     section(k).shape = rmfield(good(k).shape, name{1});
%!     names_the_caller(section);
%!     for value = rubbish
%!       section(k).shape = setfield(good(k).shape, name{1}, value{1});
%!       names_the_caller(section);
%!     end
%!   end
%! end
%! for place = {2, 'role'; 2, 'shape'; 2, 'sigma'; 2, 'roughness'; 5, 'er'; 5, 'tand'}'
%!   names_the_caller(rmfield(good, place{2}));
%!   for value = [rubbish, {-1}]
%!     section = good;
%!     section(place{1}).(place{2}) = value{1};
%!     names_the_caller(section);
%!   end
%! end

%!test
%! % Edits that keep their meaning are fine.
%! section = eem_coax(1, 2);
%! section(2).shape.radius = 2;
%! section(1).shape.center = [0.5; 0];
%! section(1).note = 'the wire';
%! assert_solves(section, exact_impedance('coax', 1, 4, 0.5));

%!test
%! sol = eem_solve(eem_coax(1, 2));
%! assert_rejected(@() eem_field(setfield(sol, 'section', 3), 0, 0), 'eem:argument', 'section');
%! assert_rejected(@() eem_field(setfield(sol, 'tol', 'x'), 0, 0), 'eem:argument', 'sol.tol');
%! assert_rejected(@() eem_field(rmfield(sol, 'section'), 0, 0), 'eem:argument', 'solution');
%! sol.section(3) = wire(0, 0.1);
%! sol.section(2).shape.radius = 9;
%! sol.section(3).shape.center = [3 0];
%! assert_rejected(@() eem_field(sol, 0, 0), 'eem:argument', 'signal');
%!error <same infinity> eem_solve([eem_signal(eem_circle(1)), eem_ground(eem_layer(1e200, Inf))])
