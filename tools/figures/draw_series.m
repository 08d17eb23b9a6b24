function draw_series(k, x, y, name, at, varargin)
  %DRAW_SERIES  A chart's K-th line, with its NAME starting at the point AT in place of a legend.
  colours = [0 0.35 0.65; 0.8 0.35 0; 0 0.5 0.3; 0.55 0.2 0.55];
  line(x, y, 'Color', colours(k, :), 'LineWidth', 2, 'MarkerSize', 9, varargin{:});
  text(at(1), at(2), name, 'Color', colours(k, :));
end
