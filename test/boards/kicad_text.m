function text = kicad_text(table, version)
  %KICAD_TEXT  A .kicad_pcb file for a TABLE of layers as EEM_STACKUP takes, with one track.
  %   VERSION, 6 to 9, chooses the layout and the layers' numbers. A fifth column holds the user's
  %   names of copper and the materials of the rest, ready to go between quotes. Neighbouring
  %   dielectrics become sublayers, of the first one's kind.
  dates = [20211014, 20221018, 20240108, 20241229];
  table(:, end + 1:5) = {''};
  copper = strcmp(table(:, 1), 'copper');
  count = sum(copper);
  names = [{'F.Cu'}, arrayfun(@(k) {sprintf('In%d.Cu', k)}, 1:count - 2), {'B.Cu'}];
  numbers = [0:count - 2, 31];
  if version == 9
    numbers = [0, 4:2:2 * count - 2, 2];
  end
  labels = table(copper, 5);
  declared = '';
  for k = 1:count
    label = repmat([' "', labels{k}, '"'], 1, double(~isempty(labels{k})));
    declared = [declared, sprintf('\n    (%d "%s" signal%s)', numbers(k), names{k}, label)];
  end

  stack = [newline(), '      (layer "F.SilkS" (type "Top Silk Screen") (color "White")'];
  for k = 1:size(table, 1)
    stack = [stack, opening(table, k, names), sheet(table(k, :))]; %#ok<AGROW>
  end
  text = sprintf(['(kicad_pcb (version %d) (generator "eem")\n  (general (thickness 1.6))\n', ...
                  '  (layers%s\n    (44 "Edge.Cuts" user))\n  (setup\n    (stackup%s)\n', ...
                  '      (layer "B.Paste" (type "Bottom Solder Paste"))\n', ...
                  '      (copper_finish "ENIG"))\n    (pad_to_mask_clearance 0))\n', ...
                  '  (segment (start 0 0) (end 9 0) (width 0.2) (layer "F.Cu") (net 0))\n)\n'], ...
                 dates(version - 5), declared, stack);
  if version >= 8
    text = strrep(strrep(text, ') (', sprintf(')\n        (')), '  ', sprintf('\t'));
  end
end

function text = opening(table, k, names)
  above = sum(strcmp(table(1:k, 1), 'copper'));
  [name, type] = deal(sprintf('dielectric %d', above), table{k, 1});
  if strcmp(type, 'copper')
    name = names{above};
  elseif strcmp(type, 'mask')
    sides = {'F.Mask', 'Top Solder Mask'; 'B.Mask', 'Bottom Solder Mask'};
    [name, type] = sides{1 + (k > 1), :};
  elseif ~strcmp(table{k - 1, 1}, 'copper')
    text = ' addsublayer';
    return
  end
  text = sprintf(')\n      (layer "%s" (type "%s")', name, type);
end

function text = sheet(row)
  [kind, thickness, er, tand, material] = row{:};
  lock = repmat(' locked', 1, double(strcmp(kind, 'prepreg')));
  text = sprintf(' (thickness %.6f%s)', thickness * 1e3, lock);
  if ~isempty(er)
    text = [text, ' (material "', material, '")', ...
            sprintf(' (epsilon_r %.10g) (loss_tangent %.10g)', er, tand)];
  end
end
