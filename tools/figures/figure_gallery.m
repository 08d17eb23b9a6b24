function [pixels, draw] = figure_gallery()
  %FIGURE_GALLERY  Every view of EEM_PLOT, under the call that draws it.
  pixels = [1000 780];
  draw = @draw_views;
end

function draw_views()
  dimensions = {2e-3, 3e-3, 5e-3, 10e-3, 'p', 1.5e-3, 'alpha', pi / 6};
  [~, classic] = rectcoax(dimensions{:}, 'electrodes', 140);
  sol = eem_solve([eem_shield(eem_rect(10e-3, 5e-3)), ...
                   eem_dielectric(eem_rect(1.6e-3, 2e-3, 'center', [0 -1.5e-3]), 3.8), ...
                   eem_signal(eem_rect(4e-3, 1.6e-3, 'radius', 0.3e-3))]);
  calls = {{sol, 'geometry'}, {sol, 'potential'}, {sol, 'field'}, {sol, 'charge'}, ...
           {classic, 'mode', 2}, {classic, 'electrodes'}};
  for k = 1:numel(calls)
    corner = [0.055 + 0.51 * mod(k - 1, 2), 0.72 - floor((k - 1) / 2) / 3];
    ax = axes('Position', [corner, 0.37 - 0.074 * (k == 6), 0.25]);
    eem_plot(ax, calls{k}{:});
    title(ax, sprintf('''%s'':  %s', calls{k}{2}, get(get(ax, 'Title'), 'String')));
  end
end
