% How EEM_PLOT draws conductors in pieces, hollow shapes and floating metal.

%!shared window, tube
%! window = figure('Visible', 'off');
%! tube = [eem_coax(2, 16), eem_floating(eem_hollow(eem_circle(4), eem_circle(2)))];

%!function z = points(h)
%!  z = reshape(complex(get(h, 'XData'), get(h, 'YData')), [], 1);
%!endfunction

%!function area = filled(h)
%!  area = polyarea(get(h, 'XData'), get(h, 'YData'));
%!endfunction

%!function ends = radii_at_ends(h)
%!  % Of each field line; the arrow heads that follow have three points each.
%!  z = points(h.lines);
%!  last = find(isnan(z)) - 1;
%!  first = [1; last(1:end - 1) + 2];
%!  ends = abs([z(first), z(last)]);
%!  ends = ends(last - first > 2, :);
%!endfunction

%!test % holes stay open, to any depth and in any number, also where the window cuts them
%! square = @(side, x) eem_rect(side, side, 'center', [x 0]);
%! section = [eem_ground(eem_hollow(eem_rect(20, 10), ...
%!                                  {square(6, 5), square(2, -1), square(4, -6)})), ...
%!            eem_dielectric(eem_hollow(square(5, 5), square(4, 5)), 2), ...
%!            eem_signal(eem_hollow(square(3, 5), square(2, 5))), eem_floating(square(1, 5))];
%! assert(arrayfun(@filled, eem_plot(section, 'unit', 'm').parts), [144; 9; 5; 1], -1e-12);
%! % Parts are cut 1 % outside the window.
%! h = eem_plot(section, 'window', [4.1 13.9 -4.9 4.9] + 0.098 * [1 -1 1 -1], 'unit', 'm');
%! assert(filled(h.parts(1)), 5.9 * 9.8 - 3.9 * 6, -1e-3);

%!test % a part has one handle and one number, a piece one handle, and a poorer metal is darker
%! clad = eem_signal({eem_circle(2), eem_circle(1)}, 'sigma', [5.8e7 5e6]);
%! twin = eem_signal({eem_circle(1, 'center', [5 0]), eem_circle(1, 'center', [8 0])});
%! h = eem_plot([clad, twin]);
%! assert({h.parts, get(h.labels, 'String')}, {h.pieces([1 3]), {'1'; '2'}});
%! faces = cell2mat(get(h.pieces, 'FaceColor'));
%! assert(all(faces(2, :) < faces(1, :)) && isequal(faces(1, :), faces(3, :), faces(4, :)));

%!test % floating metal has its own colour and a key, and as many field lines leave it as reach it
%! h = eem_plot(tube, 'field', 'lines', 16, 'unit', 'm');
%! assert(size(unique(cell2mat(get(h.parts, 'FaceColor')), 'rows'), 1), 3);
%! assert(strtrim(get(h.labels, 'String')), 'floating');
%! assert(radii_at_ends(h), [repmat([1 2], 8, 1); repmat([4 8], 8, 1)], 0.1);

%!test % the tube is at half the voltage, and the equipotential of that level stays at its surface
%! h = eem_plot(tube, 'potential', 'lines', 1, 'unit', 'm');
%! radii = abs(points(h.lines));
%! assert(max(min(abs(radii - 2), abs(radii - 4))) < 0.07);

%!test % charge on its two faces: - inside and + outside
%! strokes = reshape(points(eem_plot(tube, 'charge', 'unit', 'm').lines), 3, []);
%! upright = abs(real(diff(strokes(1:2, :)))) < 1e-9;
%! radii = abs(mean(strokes(1:2, :)));
%! assert(any(upright & radii > 4 & radii < 5) && ~any(upright & radii > 7));

%!test % pieces that coincide do not count their flux twice
%! plated = [eem_shield(eem_circle(3)), eem_signal({eem_circle(1), eem_circle(0.999), ...
%!                                                  eem_circle(1)})];
%! z = points(eem_plot(plated, 'field', 'lines', 12, 'unit', 'm').lines);
%! starts = z([1; find(isnan(z), 11) + 1]);
%! assert(diff(sort(angle(starts))), repmat(pi / 6, 11, 1), 0.03);

%!test % a hollow dielectric has two faces, and a hollow ground frames the picture as a shield does
%! section = [eem_ground(eem_hollow(eem_circle(30), eem_circle(5))), eem_signal(eem_circle(1)), ...
%!            eem_dielectric(eem_hollow(eem_circle(3), eem_circle(2)), 2)];
%! h = eem_plot(section, 'potential', 'unit', 'm');
%! radii = abs(points(h.parts(3)));
%! assert(unique(round(100 * radii(~isnan(radii)))), [200; 300]);
%! assert(axis(h.axes) .* [-1 1 -1 1] > 5 & abs(axis(h.axes)) < 10);

%!warning <leaves its shape>
%! h = eem_plot(eem_signal(eem_hollow(eem_circle(1), eem_circle(1, 'center', [1 0]))));
%! assert(max(xlim(h.axes)) > 2);
