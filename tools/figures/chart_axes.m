function chart_axes(side, heading, x_name, y_name, varargin)
  %CHART_AXES  Make the left (SIDE 1) or right (2) of two charts current.
  axes('Position', [0.5 * side - 0.42, 0.14, 0.39, 0.76], 'Box', 'on', 'XGrid', 'on', ...
       'YGrid', 'on', 'TickLength', [0.005 0.005], varargin{:}, 'XMinorGrid', 'off', ...
       'YMinorGrid', 'off');
  title(heading, 'FontWeight', 'normal');
  xlabel(x_name);
  ylabel(y_name);
end
