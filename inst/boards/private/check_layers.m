function layers = check_layers(caller, layers, place)
  %CHECK_LAYERS  The layers of a board as a checked row, less those of no thickness but copper.
  %   PLACE(k) names layer k for a message. Layers with no name get KiCad's.
  most_layers = 500; % eight for each copper layer
  if numel(layers) > most_layers
    error('eem:tooLarge', '%s: the stack-up has %d layers, but the limit is %d', ...
          caller, numel(layers), most_layers);
  end
  layers = reshape(layers, 1, []);
  for k = reshape(find(~is_in_order(layers)), 1, [])
    layers(k) = check_layer(caller, layers(k), place(k));
  end
  kept = find([layers.thickness] > 0 | strcmp({layers.kind}, 'copper'));
  layers = layers(kept);
  check_order(caller, {layers.kind}, @(k) place(kept(k)));
  layers = with_names(layers);
end

function good = is_in_order(layers)
  % Most boards have been checked before, and a sweep should not pay for that in every step.
  good = false(size(layers));
  texts = [{layers.name}, {layers.label}, {layers.kind}, {layers.material}];
  numbers = [{layers.thickness}; {layers.er}; {layers.tand}];
  if isempty(layers) || ~iscellstr(texts) || any(cellfun('size', texts, 1) > 1) || ...
     any(double([texts{:}]) < 32) || ~all(cellfun('isclass', numbers(:), 'double'))
    return
  end
  given = cellfun('prodofsize', numbers) == 1 & cellfun('isreal', numbers);
  values = NaN(size(numbers));
  values(given) = [numbers{given}];
  fits = isfinite(values) & values >= [0; 1; 0];
  copper = strcmp({layers.kind}, 'copper') & all(cellfun('isempty', numbers(2:3, :)), 1);
  insulator = ismember({layers.kind}, {'mask', 'prepreg', 'core'}) & all(fits, 1);
  good = (copper & fits(1, :)) | insulator;
end

function layer = check_layer(caller, layer, place)
  mask_er = 3.3; % KiCad's own value, which it does not write unless the mask has a material
  of = @(name) [name, ' of ', place];
  for field = {'name', 'label', 'kind', 'material'}
    layer.(field{1}) = plain_text(caller, of(['the ', field{1}]), layer.(field{1}));
  end
  layer.kind = eem_check.word(caller, of('the kind'), strtrim(layer.kind), ...
                              {'mask', 'copper', 'prepreg', 'core'});
  layer.thickness = eem_check.number(caller, of('the thickness'), ...
                                     stated(caller, place, 'thickness', layer.thickness), ...
                                     'nonnegative');
  if strcmp(layer.kind, 'copper') || layer.thickness == 0
    [layer.er, layer.tand] = deal([]);
    return
  elseif strcmp(layer.kind, 'mask') && isempty(layer.er)
    layer.er = mask_er;
  end
  layer.er = eem_check.number(caller, of('er'), stated(caller, place, 'er', layer.er), ...
                              'permittivity');
  if isempty(layer.tand)
    layer.tand = 0;
  end
  layer.tand = eem_check.loss_tangent(caller, of('tand'), layer.tand, ...
                                      'It is a ratio, so 2 % is 0.02, and follows er');
end

function value = stated(caller, place, name, value)
  if isempty(value)
    error('eem:argument', ['%s: %s has no %s, and none is guessed; KiCad saves er only for a ', ...
                           'layer that has a material'], caller, place, name);
  end
end

function text = plain_text(caller, name, text)
  % Control codes would act on the terminal or break a label.
  if isempty(text) || (isstring(text) && isscalar(text))
    text = char(text(:).');
  elseif ~(ischar(text) && isrow(text))
    error('eem:argument', '%s: %s is %s, but must be text', caller, name, eem_check.describe(text));
  end
  text(double(text) < 32 | double(text) == 127) = ' ';
  if isempty(text)
    text = '';
  end
end

function check_order(caller, kinds, place)
  most_copper = 64; % twice what KiCad allows
  copper = strcmp(kinds, 'copper');
  mask = find(strcmp(kinds, 'mask'));
  mask = mask(mask > 1 & mask < numel(kinds));
  touching = find(copper(1:end - 1) & copper(2:end), 1);
  if sum(copper) < 2
    error('eem:argument', '%s: the stack-up has %d copper layer(s), but needs at least 2', ...
          caller, sum(copper));
  elseif sum(copper) > most_copper
    error('eem:tooLarge', '%s: the stack-up has %d copper layers, but the limit is %d', ...
          caller, sum(copper), most_copper);
  elseif ~isempty(mask)
    error('eem:argument', '%s: %s is a mask, but only the first and last layers may be', ...
          caller, place(mask(1)));
  elseif ~isempty(touching)
    error('eem:argument', ['%s: %s is copper, as is the layer above it; a prepreg or core of ', ...
                           'some thickness must lie between'], caller, place(touching + 1));
  end
end

function layers = with_names(layers)
  copper = strcmp({layers.kind}, 'copper');
  above = cumsum(copper);
  sides = 'FB';
  for k = reshape(find(cellfun('isempty', {layers.name})), 1, [])
    if strcmp(layers(k).kind, 'mask')
      layers(k).name = [sides(1 + (k > 1)), '.Mask'];
    elseif ~copper(k)
      layers(k).name = sprintf('dielectric %d', above(k));
    elseif above(k) == 1 || above(k) == above(end)
      layers(k).name = [sides(1 + (above(k) > 1)), '.Cu'];
    else
      layers(k).name = sprintf('In%d.Cu', above(k) - 1);
    end
  end
end
