function h = draw_charts(ax, charts)
  %DRAW_CHARTS  Draw charts above each other, in the place of the axes AX, which takes the first.
  %   A chart has a column x, a column of y for each of its names, xlabel, ylabel, the flags xlog
  %   and ylog, and a level, perhaps [], that is kept in view. The axis counts in xunit.
  held = ishold(ax) && isequal(getappdata(ax, 'eem_charts'), {charts.ylabel});
  if ~ishold(ax)
    colorbar(ax, 'off');
  end
  newplot(ax);
  panels = [ax; getappdata(ax, 'eem_panels')];
  if ~held || numel(panels) ~= numel(charts) || ~all(isgraphics(panels))
    held = false;
    panels = split_axes(ax, numel(charts));
    setappdata(ax, 'eem_charts', {charts.ylabel});
  end
  lines = cell(size(panels));
  for k = 1:numel(panels)
    lines{k} = draw_chart(panels(k), charts(k), held, k == numel(panels));
  end
  axis = getappdata(ax, 'eem_axis');
  h = plot_handles(panels, 1 / axis.xunit);
  h.lines = vertcat(lines{:});
end

function panels = split_axes(ax, count)
  % The further panels go when AX is next cleared, as those of PLOTYY do.
  spacing = 0.05; % of the height: enough to keep the ticks of two panels apart
  whole = get(ax, 'Position');
  inset = 0.04 * whole(3:4); % gnuplot needs this room for the labels of narrow panels
  box = whole + [inset, -inset];
  height = box(4) * (1 - spacing * (count - 1)) / count;
  panels = repmat(ax, count, 1);
  for k = 1:count * (count > 1)
    if k > 1
      panels(k) = axes('Parent', get(ax, 'Parent'), 'Units', get(ax, 'Units'));
    end
    set(panels(k), 'Position', [box(1), box(2) + (count - k) * (height + spacing * box(4)), ...
                                box(3), height]);
  end
  setappdata(ax, 'eem_panels', panels(2:end));
  if count > 1
    text(0, 0, '', 'Parent', ax, 'Visible', 'off', 'DeleteFcn', @(~, ~) rejoin(panels, whole));
  end
end

function rejoin(panels, whole)
  alive = panels(isgraphics(panels));
  alive = alive(strcmp(get(alive, 'BeingDeleted'), 'off'));
  delete(alive(alive ~= panels(1)));
  if any(alive == panels(1))
    set(panels(1), 'Position', whole);
  end
end

function lines = draw_chart(ax, chart, held, lowest)
  % Over a held chart, x keeps that chart's unit and scale, and the limits grow to show both.
  axis = struct('xunit', chart.xunit, 'xlabel', chart.xlabel, 'xlog', chart.xlog, ...
                'ylog', chart.ylog, 'x', [], 'y', chart.level, 'count', 0);
  if held
    axis = getappdata(ax, 'eem_axis');
  end
  x = chart.x / axis.xunit;
  x(axis.xlog & x <= 0) = NaN;
  axis.ylog = axis.ylog && ~any(chart.y(:) <= 0);
  axis.x = extremes([axis.x(:); x], axis.xlog);
  axis.y = extremes([axis.y(:); chart.y(:)], axis.ylog);
  if any(chart.level) && ~held
    line('Parent', ax, 'XData', axis.x, 'YData', chart.level * [1 1], 'LineStyle', '--', ...
         'Color', [0.55 0.55 0.55], 'HandleVisibility', 'off');
  end

  colours = get(ax, 'ColorOrder');
  markers = {'none', 'o'};
  few = 12; % so few points are marked, lest the lines between them be taken for results
  lines = cell(size(chart.y, 2), 1);
  for k = 1:numel(lines)
    axis.count = axis.count + 1;
    lines{k} = line('Parent', ax, 'XData', x, 'YData', chart.y(:, k), 'LineWidth', 1.5, ...
                    'Color', colours(1 + mod(axis.count - 1, size(colours, 1)), :), ...
                    'Marker', markers{1 + (numel(x) <= few)}, 'MarkerSize', 4);
  end
  lines = vertcat(lines{:});
  setappdata(ax, 'eem_axis', axis);
  set_scales(ax, axis);
  ylabel(ax, chart.ylabel, 'Interpreter', 'tex');
  if lowest
    xlabel(ax, axis.xlabel, 'Interpreter', 'tex');
  else
    set(ax, 'XTickLabel', {});
  end
  longest_legend = 4; % more would hide the curves
  if ~held && ~isempty(chart.names) && numel(chart.names) <= longest_legend
    legend(ax, lines, chart.names, 'Location', free_corner(x, chart.y, axis), ...
           'Orientation', 'horizontal', 'AutoUpdate', 'off');
  end
end

function ends = extremes(values, positive)
  values = values(isfinite(values) & (values > 0 | ~positive));
  ends = [min(values), max(values)];
end

function set_scales(ax, axis)
  scales = {'linear', 'log'};
  set(ax, 'XScale', scales{1 + axis.xlog}, 'YScale', scales{1 + axis.ylog}, ...
      'XLim', limits(axis.x, axis.xlog, 0), 'YLim', limits(axis.y, axis.ylog, 1 / 10), ...
      'Box', 'on', 'XGrid', 'on', 'YGrid', 'on', 'XMinorGrid', 'off', 'YMinorGrid', 'off', ...
      'GridColor', [0.87 0.87 0.87], 'GridAlpha', 1);
  if axis.xlog
    name_decades(ax, axis.x * axis.xunit, axis.xunit);
  end
end

function name_decades(ax, ends, unit)
  % As 10k, 100k, 1M; gnuplot would write 10^{04}.
  most_ticks = 8;
  powers = ceil(log10(ends(1))):floor(log10(ends(2)));
  powers = powers(mod(powers, ceil(numel(powers) / most_ticks)) == 0);
  if numel(powers) > 1
    texts = cell(size(powers));
    for k = 1:numel(powers)
      [factor, prefix] = si_prefix(2 * 10^powers(k));
      texts{k} = sprintf('%g%s', 10^powers(k) / factor, prefix);
    end
    set(ax, 'XTick', 10.^powers / unit, 'XTickLabel', texts);
  end
end

function ends = limits(ends, logarithmic, margin)
  least_span = 0.02; % of the values; less would blow up the solver's error into a feature
  if isempty(ends) || ~any(ends)
    ends = [0 1] + logarithmic;
  elseif logarithmic
    span = diff(log(ends));
    ends = ends .* exp([-1 1] * max(margin * span, (least_span - span) / 2));
  else
    extra = max(margin * diff(ends), (least_span * max(abs(ends)) - diff(ends)) / 2);
    ends = ends + extra * [-(ends(1) ~= 0), 1];
  end
end

function corner = free_corner(x, y, axis)
  % The side or corner that the curves keep farthest from.
  if axis.xlog
    x = log(x);
  end
  if axis.ylog
    y = log(y);
  end
  share = @(values) (values - min(values(:))) / (max(values(:)) - min(values(:)));
  [x, y] = deal(share(x), share(y));
  corners = {'northwest', 'west', 'southwest'; 'northeast', 'east', 'southeast'};
  room = zeros(size(corners));
  for side = 1:2
    heights = y((x > 1 / 2) == (side == 2), :);
    room(side, :) = min([ones(1, 3); abs(heights(:) - [1, 1 / 2, 0])], [], 1);
  end
  [~, best] = max(room(:));
  corner = corners{best};
end
