% What EEM_PLOT draws, read back from its handles. test_toolkits.sh looks at the printed pixels.

%!shared coax, window
%! coax = eem_solve(eem_coax(2e-3, 6e-3));
%! window = figure('Visible', 'off');

%!function z = points(handles)
%!  z = [];
%!  for h = handles(:).'
%!    z = [z; reshape(complex(get(h, 'XData'), get(h, 'YData')), [], 1)];
%!  end
%!endfunction

%!function [values, z] = pixels(h)
%!  values = get(h.image, 'CData');
%!  x = get(h.image, 'XData');
%!  y = get(h.image, 'YData');
%!  z = linspace(x(1), x(end), size(values, 2)) + 1i * linspace(y(1), y(end), size(values, 1)).';
%!endfunction

%!function text = label(ax, name)
%!  text = get(get(ax, name), 'String');
%!endfunction

%!test % the potential of a round coax, with equipotentials at equal steps
%! h = eem_plot(coax, 'Potential', 'volts', -2, 'lines', 3);
%! [V, z] = pixels(h);
%! assert(V, -2 * log(3 ./ min(3, max(1, abs(z)))) / log(3), 1e-4);
%! assert(get(h.axes, 'CLim'), [-2 0]);
%! z = points(h.lines);
%! quarters = 4 * log(abs(z(~isnan(z)))) / log(3);
%! assert(unique(round(quarters)), [1; 2; 3]);
%! assert(quarters, round(quarters), 2e-3);
%! assert(get(h.axes, 'DataAspectRatio'), [1 1 1]);
%! assert({label(h.axes, 'XLabel'), label(h.colorbar, 'YLabel')}, {'x (mm)', 'potential (V)'});

%!test % its field, with lines that are radial and evenly spread
%! h = eem_plot(coax, 'field', 'lines', 12, 'volts', 10);
%! [E, z] = pixels(h);
%! air = abs(z) > 1 & abs(z) < 3;
%! assert(E(air), 10 ./ (abs(z(air)) * log(3)), -1e-4);
%! assert(label(h.colorbar, 'YLabel'), 'field strength (kV/m)');
%! z = points(h.lines);
%! ends = find(isnan(z), 12);
%! first = z([1; ends(1:end - 1) + 1]);
%! assert(abs([first, z(ends - 1)]), repmat([1 3], 12, 1), 0.04);
%! assert(angle(z(ends - 1) ./ first), zeros(12, 1), 0.01);
%! assert(diff(sort(angle(first))), repmat(pi / 6, 11, 1), 0.03);

%!test % a dielectric draws field lines in proportion to its permittivity
%! h = eem_plot([coax.section, eem_dielectric(eem_layer(-Inf, 0), 3)], 'field', 'lines', 16);
%! z = points(h.lines);
%! assert(sum(imag(z(find(isnan(z), 16) - 1)) < 0), 12);

%!test % logarithmic colours carry ticks in the field's own unit
%! h = eem_plot(coax, 'field', 'scale', 'log', 'limits', [10 1000]);
%! [E, z] = pixels(h);
%! air = abs(z) > 1 & abs(z) < 3;
%! assert(10.^E(air), 1000 ./ (abs(z(air)) * log(3)), -1e-4);
%! texts = str2double(get(h.colorbar, 'YTickLabel'));
%! assert(texts(:).', 10.^get(h.colorbar, 'YTick'), -1e-12);

%!test % surface charge: the colour of each conductor, and + only on the inner one
%! h = eem_plot(coax, 'charge', 'limits', [0 1e-8]);
%! assert(label(h.colorbar, 'YLabel'), '|surface charge| (nC/m^2)');
%! [density, z] = pixels(h);
%! for radius = [1 3]
%!   band = abs(abs(z) - radius) < 0.05 & abs(abs(z) - 2) < 1;
%!   assert(density(band), repmat(8.8542 / (radius * log(3)), nnz(band), 1), -1e-3);
%! end
%! assert(~any(density(abs(abs(z) - 2) < 0.8)));
%! strokes = reshape(points(h.lines), 3, []);
%! upright = abs(real(diff(strokes(1:2, :)))) < 1e-9;
%! assert(any(upright) && all(abs(strokes(1, upright)) < 2) && any(abs(strokes(1, :)) > 2));

%!test % the odd mode of a pair has field lines that mirror each other, and says what it is
%! h = eem_plot(eem_microstrip(0.2, 0.1, 0.035, 4, 'gap', 0.15), 'field', 'volts', 'Odd');
%! z = points(h.lines);
%! z = z(~isnan(z));
%! assert(max(min(abs(z + z'), [], 2)) < diff(xlim(h.axes)) / 100);
%! assert(strncmp(label(h.axes, 'Title'), 'odd mode', 8));

%!test % with mixed dielectrics a mode's title gives only a bound
%! warning('off', 'eem:mixedDielectrics', 'local');
%! h = eem_plot([coax.section, eem_dielectric(eem_layer(-Inf, 0), 3)], 'mode');
%! assert(strncmp(label(h.axes, 'Title'), 'TE mode, cut-off above ', 23));

%!test % a mode, by number or from eem_cutoff: TE10 of a guide with a flat septum
%! guide = [eem_shield(eem_rect(1, 0.4)), eem_signal(eem_strip([-0.2 0], [0.2 0]))];
%! [~, modes] = eem_cutoff(guide, 2);
%! h = eem_plot(guide, 'mode');
%! [psi, z] = pixels(h);
%! air = abs(real(z)) < 0.5 & abs(imag(z)) < 0.2;
%! assert(abs(psi(air)), abs(sin(pi * real(z(air)))), 2e-3);
%! assert(label(h.axes, 'Title'), 'TE mode, cut-off 149.9 MHz');
%! h = eem_plot(modes(1), 'unit', 'mm');
%! assert(label(h.axes, 'Title'), 'TE mode, cut-off 149.9 GHz');
%! assert(abs(pixels(eem_plot(guide, 'mode', 2))), abs(pixels(eem_plot(modes(2)))), 0.02);

%!test % electrodes are rings of their own radius, or dots when they are too many to tell apart
%! e = struct('x', [0 4], 'y', [0 0], 'radius', [1 0.5], 'conductor', [1 0]);
%! h = eem_plot(e);
%! assert(max(abs(abs(points(h.lines(1)) - 4) - 0.5)) < 1e-12);
%! assert(max(abs(abs(points(h.lines(2))) - 1)) < 1e-12);
%! [~, sol] = rectcoax(0.2, 0.3, 0.5, 1, 'electrodes', 1000);
%! assert(numel(points(eem_plot(sol, 'electrodes').lines)), 1000);

%!test % units
%! for row = {1e-8, 'x (nm)', 1e9; 1e-5, 'x ({\mu}m)', 1e6; 0.1, 'x (mm)', 1e3; 50, 'x (m)', 1}.'
%!   h = eem_plot(eem_coax(row{1}, 2 * row{1}));
%!   assert({label(h.axes, 'XLabel'), h.scale}, row(2:3).', -1e-12);
%! end
%! h = eem_plot(eem_coax(2, 6), 'field', 'unit', 'MM');
%! assert(pixels(h), pixels(eem_plot(coax, 'field')), -1e-4);
%! assert(label(eem_plot(coax, 'unit', 'none').axes, 'YLabel'), 'y');

%!test % an open line's window holds the trace and its ground, however wide the board
%! board = [eem_signal(eem_rect(1, 0.1, 'center', [0 1.05])), ...
%!          eem_ground(eem_rect(500, 0.1, 'center', [0 -0.05])), ...
%!          eem_dielectric(eem_rect(500, 1, 'center', [0 0.5]), 4)];
%! for section = {board, eem_microstrip(1, 1, 0.1, 4)}
%!   box = axis(eem_plot(section{1}, 'potential').axes);
%!   assert(all(box .* [-1 1 -1 1] > [1.5 1.5 0 2]) && all(abs(box) < 6));
%! end
%! assert(diff(xlim(eem_plot(board).axes)) > 500);
%! assert(axis(eem_plot(coax, 'window', int8([0; 1; -1; 2])).axes), [0 1 -1 2]);

%!test % impossible sections are drawn whole
%! stray = [eem_shield(eem_rect(4, 2)), eem_signal(eem_circle(1, 'center', [9 0]))];
%! for subject = {stray, eem_solve(stray, 'invalid', 'nan'), stray(2)}
%!   h = eem_plot(subject{1}, 'geometry');
%!   assert(max(real(points(h.parts(end)))), 10, 1e-9);
%!   assert(max(xlim(h.axes)) > 10);
%! end
%! assert(numel(eem_plot(eem_ground(eem_layer(-Inf, 0))).parts), 1);
%!warning <crosses or touches itself>
%! h = eem_plot([coax.section(1), eem_signal(eem_polygon([0 0; 2 2; 2 0; 0 1] * 1e-3))]);
%! assert(sort(points(h.parts(2))), sort([0; 2 + 2i; 2; 1i]), 1e-12);

%!test % the colour map darkens steadily, and the user can choose another
%! assert(all(diff(colormap(eem_plot(coax).axes) * [0.3; 0.59; 0.11]) < 0));
%! colormap(gca(), gray());
%! assert(colormap(gca()), gray());

%!test % drawing again replaces the picture and its colour bar, and the axes do not shrink
%! clf(window);
%! first = get(eem_plot(coax).axes, 'Position');
%! objects = numel(findall(window));
%! eem_plot(coax, 'charge');
%! assert(get(eem_plot(coax).axes, 'Position'), first, 1e-12);
%! assert(numel(findall(window)), objects);
%! assert(~ishold() && isempty(eem_plot(coax, 'colorbar', false).colorbar));
%! assert(numel(findall(window, 'Type', 'axes')), 1);

%!test % hold keeps what is there, with its unit and colours
%! under = eem_plot(coax, 'volts', 5);
%! hold('on');
%! over = eem_plot(eem_dielectric(eem_circle(1e-4), 2));
%! assert(ishold() && isgraphics(under.image) && isgraphics(under.colorbar));
%! assert([over.scale, get(over.axes, 'CLim')], [1000 0 5]);
%! assert(max(xlim()) > 3);
%! eem_plot(coax, 'field');
%! assert(numel(findall(window, 'Type', 'axes')), 2);
%! hold('off');

%!test % other axes, the current figure and the defaults are left alone
%! clf(window);
%! left = subplot(1, 2, 1);
%! right = subplot(1, 2, 2);
%! state = @() {get(right, {'Position', 'CLim', 'Children'}), get([right, window], 'Colormap'), ...
%!              get(0, 'Default'), get(window, 'CurrentAxes'), gcf()};
%! other = figure('Visible', 'off');
%! closing = onCleanup(@() close(other));
%! before = state();
%! assert(eem_plot(left, coax).axes, left);
%! assert(isequal(state(), before));

%!test % an error leaves the picture as it was
%! h = eem_plot(coax);
%! assert_rejected(@() eem_plot(coax.section(1), 'field'), 'eem:geometry', '^eem_plot: ');
%! assert(isgraphics(h.image));

%!test % every view of random sections, also with no field or with none of it in the window
%! clf(window);
%! for seed = 1:4
%!   sol = eem_solve(random_section(seed, true, seed > 2), 'tol', 1e-3);
%!   for view = {'geometry', 'potential', 'field', 'charge'}
%!     assert(numel(eem_plot(sol, view{1}).parts), numel(sol.section));
%!   end
%! end
%! for view = {'potential', 'field', 'charge'}
%!   for options = {{'volts', 0}, {'window', [1 2 1 2]}, {'volts', 0, 'scale', 'log'}}
%!     h = eem_plot(coax, view{1}, options{1}{:});
%!     assert(isempty(h.lines) || strcmp(view{1}, 'charge'));
%!     assert(diff(get(h.axes, 'CLim')) > 0);
%!   end
%! end

%!test % bad arguments
%! damaged = coax.section;
%! damaged(2).shape = 3;
%! cases = {{}, 'sol'; {50}, 'second output'; {[coax coax]}, 'one at a time'
%!          {eem_circle(1)}, 'give it a role'; {damaged}, 'part 2'; {damaged, 'field'}, 'part 2'
%!          {coax, 'feild'}, '''potential'''; {coax, 'electrodes'}, 'classic'
%!          {coax, 'volts', [1 2]}, 'volts'; {coax, 'window', [0 1 1 0]}, 'y1 < y2'
%!          {coax, 'field', 'colour', 1}, 'unknown option'; {coax, 'unit', 'yard'}, '''mil'''
%!          {coax, 'mode', 'odd'}, '''volts'', ''odd'''; {coax, 'volts', 'even'}, 'two signals'
%!          {coax, 'mode', 0}, 'number'; {coax, 'limits', [0 1], 'scale', 'log'}, 'positive'
%!          {coax, 'window', [0 1e-9 0 1]}, '100 times'; {coax.section([])}, 'no parts'
%!          {struct('x', 1:2, 'y', 1, 'radius', 1, 'conductor', 1)}, 'one length'};
%! for k = 1:size(cases, 1)
%!   assert_rejected(@() eem_plot(cases{k, 1}{:}), 'eem:argument', '^eem_plot: ', cases{k, 2});
%! end
%!error <eem_plot: .*open> eem_plot(eem_slabline(1, 2), 'mode');
%!error id=eem:tooLarge eem_plot(coax, 'lines', 1e9);
