% The view 'current' of EEM_PLOT, against the Bessel functions of a round wire.

%!shared window, coax, wire
%! window = figure('Visible', 'off');
%! coax = eem_solve(eem_coax(1e-3, 3e-3));
%! % The density in A/m^2 at r metres from the axis, for 1 A.
%! wire = @(r, k) abs(k * besseli(0, k * r, 1) .* exp(real(k) * (r - 0.5e-3)) / ...
%!                    (pi * 1e-3 * besseli(1, k * 0.5e-3, 1)));

%!function [J, z] = densities(h)
%!  % In A/m^2, and NaN where the picture is white; z is in metres.
%!  J = get(h.image, 'CData');
%!  J(J == min(get(h.axes, 'CLim'))) = NaN;
%!  prefixes = {'(A', '(kA', '(MA', '(GA'};
%!  label = get(get(h.colorbar, 'YLabel'), 'String');
%!  J = J * 1000^(find(~cellfun('isempty', strfind(label, prefixes))) - 1);
%!  [x, y] = deal(get(h.image, 'XData'), get(h.image, 'YData'));
%!  z = linspace(x(1), x(end), size(J, 2)) + 1i * linspace(y(1), y(end), size(J, 1)).';
%!  z = z / h.scale;
%!endfunction

%!function k = copper(f)
%!  k = sqrt(2i * pi * f * 4e-7 * pi * 5.8e7);
%!endfunction

%!function text = heading(h)
%!  text = get(get(h.axes, 'Title'), 'String');
%!endfunction

%!test % the skin effect, for the current asked for, with white between the conductors
%! h = eem_plot(coax, 'current', 'frequency', 1e5, 'amps', -2, 'scale', 'linear', 'limits', ...
%!              [0 8e6]);
%! [J, z] = densities(h);
%! inner = abs(z) < 0.499e-3;
%! assert(J(inner), 2 * wire(abs(z(inner)), copper(1e5)), -1e-2);
%! assert(all(isnan(J(abs(abs(z) - 1e-3) < 0.499e-3))));
%! assert(colormap(h.axes)(1, :), [1 1 1]);
%! assert(heading(h), '100 kHz, skin depth 209 {\mu}m');

%!test % direct current fills a wire and a wall of the given thickness
%! h = eem_plot(coax, 'current', 'frequency', 0, 'wall', 2e-4, 'scale', 'linear', 'limits', ...
%!              [0 2e6]);
%! [J, z] = densities(h);
%! for row = [0 0.5e-3; 1.5e-3 1.7e-3].'
%!   metal = J(abs(z) > row(1) + 1e-6 & abs(z) < row(2) - 1e-6);
%!   assert(metal, repmat(1 / (pi * diff(row.^2)), size(metal)), -1e-2);
%! end
%! assert(all(isnan(J(abs(z) > 1.71e-3))));

%!test % a skin too thin to see is a band inside the metal, with the density of the surface
%! h = eem_plot(coax, 'current', 'frequency', 1e10, 'scale', 'linear', 'limits', [0 1e9]);
%! [J, z] = densities(h);
%! band = J(abs(z) > 0.49e-3 & abs(z) < 0.499e-3);
%! assert(band, repmat(wire(0.5e-3, copper(1e10)), size(band)), -3e-2);
%! assert(all(J(abs(z) < 0.4e-3) < 3e7) && all(isnan(J(abs(abs(z) - 1e-3) < 0.499e-3))));
%! assert(~isempty(strfind(heading(h), 'drawn thicker')));

%!test % so is a film, outside it
%! film = @(y) eem_rect(1e-3, 1e-7, 'center', [0 y]);
%! h = eem_plot([eem_signal(film(2e-4)), eem_ground(film(0))], 'current', 'frequency', 0, ...
%!              'scale', 'linear');
%! [J, z] = densities(h);
%! band = J(abs(real(z)) < 0.45e-3 & abs(imag(z) - 2e-4) < 4e-6);
%! assert(~isempty(band) && all(abs(band / 1e10 - 1) < 1e-2));

%!warning id=eem:units eem_plot(eem_coax(1, 3), 'current', 'frequency', 1e-2);

%!test % bad arguments
%! cases = {{'current'}, 'needs a frequency'; {'frequency', 1}, 'belongs to the view'
%!          {'current', 'frequency', [1 2]}, 'one number'; {'current', 'frequency', -1}, 'is -1'
%!          {'current', 'frequency', 1, 'volts', 1}, '''amps'''
%!          {'current', 'frequency', 1, 'amps', [1 2]}, 'amps is .* one current'
%!          {'current', 'frequency', 1, 'unit', 'mm'}, 'in metres'};
%! for k = 1:size(cases, 1)
%!   assert_rejected(@() eem_plot(coax, cases{k, 1}{:}), 'eem:argument', '^eem_plot: ', ...
%!                   cases{k, 2});
%! end
