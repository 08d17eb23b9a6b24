% The options and handles of eem_plot that test_plot.m leaves out.

%!shared coax, window
%! coax = eem_solve(eem_coax(2, 6));
%! window = figure('Visible', 'off');

%!test % 'unit' says what a length of 1 is, so the field at a given place follows it
%! for row = {'m', 1; 'cm', 1e-2; 'um', 1e-6; 'in', 0.0254; 'mil', 25.4e-6}'
%!   h = eem_plot(coax, 'field', 'unit', row{1}, 'scale', 'log', 'lines', 0, 'colorbar', false, ...
%!                'window', [1.999 2.001 -0.001 0.001], 'volts', row{2}, 'limits', [0.1 10]);
%!   assert(10^median(get(h.image, 'CData')(:)), 1 / (2 * log(3)), -1e-3);
%!   assert(isempty(h.lines) && isempty(h.colorbar));
%! end

%!test % 'limits' are the ends of the colours
%! assert(get(eem_plot(coax, 'limits', [-2 7]).axes, 'CLim'), [-2 7], 1e-12);

%!test % a concentrated field has logarithmic colours, unless 'scale' says otherwise
%! wire = eem_solve(eem_coax(0.002, 2));
%! shown = @(varargin) get(eem_plot(wire, 'field', 'unit', 'm', 'lines', 0, varargin{:}).image, ...
%!                         'CData');
%! [linear, automatic] = deal(shown('scale', 'linear'), shown());
%! k = round(size(linear) .* [0.5 0.6; 0.5 0.8]);
%! ratio = linear(k(1, 1), k(1, 2)) / linear(k(2, 1), k(2, 2));
%! assert(ratio, 3, 0.1);
%! assert(automatic(k(1, 1), k(1, 2)) - automatic(k(2, 1), k(2, 2)), log10(ratio), 1e-6);

%!test % several signals are numbered where they lie
%! h = eem_plot(eem_slabline(2, 6, 'gap', 2), 'unit', 'mm');
%! assert(get(h.labels, 'String'), {'1'; '2'});
%! places = cell2mat(get(h.labels, 'Position'));
%! assert(places(:, 1:2), [-2 3; 2 3], 0.1);

%!test % a strip's charge counts the dielectric on each of its faces, whichever way it is drawn
%! box = [eem_shield(eem_rect(4, 2)), eem_signal(eem_strip([-1 0], [1 0]))];
%! density = @(section) get(eem_plot(section, 'charge', 'scale', 'log', 'limits', [1e-12 1e-9], ...
%!                                   'lines', 0, 'window', [-0.5 0.5 -0.3 0.3]).image, 'CData');
%! in_air = density(box);
%! band = in_air == max(in_air(:, round(end / 2)));
%! for half = {eem_layer(-Inf, 0), eem_layer(0, Inf)}
%!   filled = density([box, eem_dielectric(half{1}, 5)]);
%!   assert(10^median(filled(band) - in_air(band)), (1 + 5) / 2, -1e-3);
%! end
