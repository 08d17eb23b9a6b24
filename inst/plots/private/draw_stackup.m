function h = draw_stackup(ax, board)
  %DRAW_STACKUP  Draw a board's layers to scale, each with a line to its label.
  %   Copper is too thin to carry text, so the labels are spaced evenly beside the stack.
  [stack, bend, label] = deal(0.24, 0.32, 0.33); % shares of the width; the rest is for text
  layers = board.layers;
  count = numel(layers);
  if ~ishold(ax)
    colorbar(ax, 'off');
  end
  newplot(ax);
  h = plot_handles(ax, 1e3);
  depths = h.scale * cumsum([0, layers.thickness]);
  rows = (0.5:count) / count * depths(end);
  colours = struct('mask', [0.15 0.5 0.3], 'copper', [0.91 0.58 0.3], ...
                   'prepreg', [0.93 0.92 0.72], 'core', [0.7 0.8 0.6]);
  texts = layer_texts(layers);
  points = font_size(ax, count);
  [parts, labels] = deal(cell(count, 1));
  for k = 1:count
    corners = box_corners([0, stack, depths(k:k + 1)]);
    colour = colours.(layers(k).kind);
    parts{k} = patch('Parent', ax, 'XData', real(corners), 'YData', imag(corners), ...
                     'FaceColor', colour, 'EdgeColor', 0.75 * colour);
    ink = [0.55 0.24 0.03] * strcmp(layers(k).kind, 'copper');
    labels{k} = text(label, rows(k), literal(ax, texts{k}), 'Parent', ax, 'Interpreter', 'none', ...
                     'FontSize', points, 'Color', ink, 'VerticalAlignment', 'middle');
  end
  [h.parts, h.labels] = deal(vertcat(parts{:}), vertcat(labels{:}));
  middles = (depths(1:end - 1) + depths(2:end)) / 2;
  leaders = [stack + 1i * middles; bend + 1i * rows; NaN(1, count)];
  h.lines = draw_line(ax, leaders(:), 'Color', [0.5 0.5 0.5]);

  set(ax, 'XLim', [0 1], 'YLim', depths(end) * [-0.02 1.02], 'YDir', 'reverse', 'XTick', [], ...
      'XColor', [1 1 1], 'Box', 'off', 'TickDir', 'out', 'TickLength', [0.005 0.005]);
  ylabel(ax, 'depth (mm)');
  title(ax, sprintf('%d copper layers, %.4g mm', sum(strcmp({layers.kind}, 'copper')), ...
                    depths(end)), 'FontWeight', 'normal');
end

function texts = layer_texts(layers)
  texts = cell(size(layers));
  for k = 1:numel(layers)
    layer = layers(k);
    if strcmp(layer.kind, 'copper')
      texts{k} = sprintf('%s %.4g mm', layer.name, 1e3 * layer.thickness);
    else
      texts{k} = sprintf('%s %.4g mm, er %.4g, tand %.3g', layer.kind, 1e3 * layer.thickness, ...
                         layer.er, layer.tand);
    end
    if ~isempty(layer.label)
      texts{k} = [texts{k}, ', ', layer.label];
    end
  end
end

function points = font_size(ax, rows)
  smallest = 4; % points; still legible when printed at 200 dots an inch
  units = get(ax, 'Units');
  set(ax, 'Units', 'points');
  box = get(ax, 'Position');
  set(ax, 'Units', units);
  letters = 37; % font sizes in the width: the stack, and a dielectric's label in a wide font
  points = max(smallest, min([get(ax, 'FontSize'), floor(box(3:4) ./ [letters, rows])]));
end

function text = literal(ax, text)
  % Octave puts a label between double quotes for gnuplot, where a quote would end it and
  % backquotes would run a command. Octal escapes draw the same signs.
  window = ancestor(ax, 'figure');
  toolkit = '__graphics_toolkit__';
  if isprop(window, toolkit) && strcmp(get(window, toolkit), 'gnuplot')
    for sign = '\"`@'
      text = strrep(text, sign, sprintf('\\%03o', sign));
    end
  end
end
