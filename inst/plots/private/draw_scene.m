function h = draw_scene(ax, scene)
  %DRAW_SCENE  Put a scene from PLOT_SCENE into the axes AX.
  [unit, limits] = prepare_axes(ax, scene);
  h = plot_handles(ax, unit.scale);

  if ~isempty(scene.map)
    h.image = draw_map(ax, scene.map, scene.window * unit.scale);
  end
  scene.over_map = ~isempty(findobj(ax, 'Type', 'image'));
  if scene.over_map && strcmp(scene.what, 'geometry')
    scene.colours = []; % the colours of a held map stay
  end
  for k = 1:numel(scene.parts)
    scene.parts(k).z = scene.parts(k).z * unit.scale;
    scene.parts(k).holes = cellfun(@(z) z * unit.scale, scene.parts(k).holes, 'UniformOutput', ...
                                   false);
  end
  on_top = [scene.curves.on_top];
  beneath = @() draw_curves(ax, scene.curves(~on_top), unit.scale);
  [h.pieces, h.lines, h.labels] = draw_parts(ax, scene, scene.window * unit.scale, beneath);
  h.parts = h.pieces(diff([0, scene.parts.part]) > 0);
  h.lines = [h.lines; draw_curves(ax, scene.curves(on_top), unit.scale)];

  set(ax, 'XLim', limits(1:2), 'YLim', limits(3:4), 'YDir', 'normal', ...
      'DataAspectRatio', [1 1 1], 'Layer', 'top', 'Box', 'on', 'TickDir', 'out', ...
      'TickLength', [0.005 0.005]);
  suffix = regexprep(unit.name, '(.+)', ' ($1)');
  xlabel(ax, ['x', suffix], 'Interpreter', 'tex');
  ylabel(ax, ['y', suffix], 'Interpreter', 'tex');
  if ~isempty(scene.title)
    title(ax, scene.title, 'Interpreter', 'tex', 'FontWeight', 'normal');
  end
  if ~isempty(scene.colours)
    h.colorbar = apply_colours(ax, scene.colours, scene.colorbar);
  end
end

function [unit, limits] = prepare_axes(ax, scene)
  % Over a held picture, lengths keep that picture's unit and the window grows to show both.
  unit = scene.unit;
  earlier = getappdata(ax, 'eem_unit');
  held = ishold(ax) && ~isempty(get(ax, 'Children')) && ~isempty(earlier);
  if held && earlier.metres == unit.metres
    unit = earlier;
  end
  limits = scene.window * unit.scale;
  if held
    limits = bounding_box([box_corners(limits); box_corners([get(ax, 'XLim'), get(ax, 'YLim')])]);
  elseif ~ishold(ax)
    colorbar(ax, 'off');
  end
  newplot(ax);
  setappdata(ax, 'eem_unit', unit);
end

function h = draw_map(ax, map, window)
  [~, sides] = box_size(window);
  half = sides ./ [size(map, 2), size(map, 1)] / 2;
  h = image('Parent', ax, 'CData', map, 'CDataMapping', 'scaled', ...
            'XData', window(1:2) + half(1) * [1 -1], 'YData', window(3:4) + half(2) * [1 -1]);
end

function h = draw_curves(ax, curves, scale)
  h = [];
  for curve = as_row(curves(~cellfun('isempty', {curves.z})))
    style = {'LineWidth', curve.width};
    if ~strcmp(curve.marker, 'none')
      style = {'LineStyle', 'none', 'Marker', curve.marker, 'MarkerSize', curve.width, ...
               'MarkerFaceColor', curve.colour, 'LineWidth', 0.5};
    end
    h = [h; draw_line(ax, curve.z * scale, 'Color', curve.colour, style{:})]; %#ok<AGROW>
  end
end

function bar = apply_colours(ax, colours, wanted)
  colorbar(ax, 'off');
  % Octave's colour bar fails when a map changes its length, so this one takes the figure's.
  count = size(get(ancestor(ax, 'figure'), 'Colormap'), 1);
  colormap(ax, colours.table(ceil((0.5:count) * size(colours.table, 1) / count), :));
  set(ax, 'CLim', colours.limits);
  bar = [];
  if wanted
    bar = colorbar(ax);
    ylabel(bar, colours.label, 'Interpreter', 'tex');
    set(bar, 'TickLength', 0.4 * get(bar, 'TickLength'));
    if ~isempty(colours.ticks)
      set(bar, 'YTick', colours.ticks, 'YTickLabel', colours.texts);
    end
  end
end
