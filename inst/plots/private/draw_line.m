function h = draw_line(ax, z, varargin)
  %DRAW_LINE  A line through the complex points Z, broken at NaN.
  if isempty(z)
    z = NaN; % with no data, gnuplot waits for ever
  end
  y = imag(z);
  y(isnan(z)) = NaN;
  h = line('Parent', ax, 'XData', real(z), 'YData', y, 'LineStyle', '-', 'Marker', 'none', ...
           varargin{:});
end
