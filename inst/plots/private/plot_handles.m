function h = plot_handles(ax, scale)
  %PLOT_HANDLES  What EEM_PLOT returns, before anything is drawn.
  h = struct('axes', ax, 'image', [], 'lines', [], 'parts', [], 'pieces', [], 'labels', [], ...
             'colorbar', [], 'scale', scale);
end
