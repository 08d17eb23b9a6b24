function [layers, places] = kicad_layers(caller, file)
  %KICAD_LAYERS  The masks, copper and dielectrics of a .kicad_pcb file, for CHECK_LAYERS.
  %   PLACES names each for a message. The grammar is that of parseBoardStackup in KiCad's source.
  head = kicad_head(caller, file);
  declared = declared_copper(head);
  layers = new_layer('');
  layers(1) = [];
  places = {};
  lists = layer_lists(head);
  for k = 1:numel(lists)
    rows = read_layer(head, lists(k), declared);
    if isempty(rows)
      continue
    elseif any(strcmp(rows(1).kind, {'copper', 'mask'})) && any(strcmp(rows(1).name, {layers.name}))
      break % appending one board to another has doubled some files' stack-up; KiCad stops here too
    end
    layers = [layers, rows]; %#ok<AGROW>
    place = sprintf('''%s'' on line %d of ''%s''', rows(1).name, head.tokens.line(lists(k)), file);
    places = [places, {place}, ...
              arrayfun(@(n) {sprintf('sublayer %d of %s', n, place)}, 2:numel(rows))]; %#ok<AGROW>
  end

  copper = {layers(strcmp({layers.kind}, 'copper')).name};
  if ~isempty(declared.name) && ~isequal(copper(:), declared.name(:))
    head.refuse('format', ['has the copper layers {%s}, but a stack-up for {%s}; in KiCad, ', ...
                           'check ', ...
                           'File > Board Setup > Board Stackup > Physical Stackup, and save'], ...
                strjoin(declared.name, ' '), strjoin(copper, ' '));
  end
  lossless = find(cellfun('isempty', {layers.tand}) & ~cellfun('isempty', {layers.er}) & ...
                  ~strcmp({layers.kind}, 'mask') & ~cellfun(@(t) isequal(t, 0), ...
                                                            {layers.thickness}), 1);
  if ~isempty(lossless)
    warning('eem:noLoss', '%s: %s has an er but no loss tangent, and is taken to have no loss', ...
            caller, places{lossless});
  end
  if any([declared.garbled, layers.garbled])
    warning('eem:encoding', ['%s: names in ''%s'' are not in UTF-8, as KiCad writes them, so ', ...
                             'their letters beyond ASCII show as ?'], caller, file);
  end
  layers = rmfield(layers, 'garbled');
end

function layer = new_layer(name)
  layer = struct('name', name, 'label', '', 'kind', '', 'thickness', [], 'er', [], 'tand', [], ...
                 'material', '', 'garbled', false);
end

function lists = layer_lists(head)
  tokens = head.tokens;
  lists = sexpr_named(tokens, sexpr_members(tokens, head.stackup), 'layer');
  astray = setdiff(sexpr_named(tokens, head.setup:sexpr_end(tokens, head.setup), 'layer'), lists);
  if ~isempty(astray)
    head.fail(astray(1), 'a layer is not directly in (stackup ...); check the brackets before it');
  end
  check_length(head, head.stackup);
end

function check_length(head, list)
  most_tokens = 12000; % 32 copper layers with three sheets between each two have under 3000
  if sexpr_end(head.tokens, list) - list > most_tokens
    head.refuse('tooLarge', 'has over %d words and brackets in the list on line %d, the limit', ...
                most_tokens, head.tokens.line(list));
  end
end

function declared = declared_copper(head)
  % Each entry is (number name type), then perhaps the word hide or the user's name in quotes.
  tokens = head.tokens;
  declared = struct('name', {{}}, 'label', {{}}, 'garbled', false);
  if isempty(head.layers)
    return
  end
  check_length(head, head.layers);
  members = sexpr_members(tokens, head.layers);
  for entry = reshape(members(tokens.kind(members) == '('), 1, [])
    parts = sexpr_members(tokens, entry);
    if numel(parts) < 3 || any(tokens.kind(parts) == '(')
      head.fail(entry, 'a layer lacks its number, name or type');
    end
    name = sexpr_text(tokens, parts(2));
    if is_copper_name(name)
      declared.name{end + 1} = name;
      declared.label{end + 1} = '';
      if numel(parts) > 3 && tokens.kind(parts(4)) == '"'
        [declared.label{end}, garbled] = sexpr_text(tokens, parts(4));
        declared.garbled = declared.garbled || garbled;
      end
    end
  end
  % From the top, whatever order a program has written them in.
  rank = str2double(regexprep(declared.name, {'^F.*', '^B.*', '^In|\.Cu$'}, {'0', '1e9', ''}));
  [~, order] = sort(rank);
  declared.name = declared.name(order);
  declared.label = declared.label(order);
end

function yes = is_copper_name(name)
  yes = ~isempty(regexp(name, '^(F|B|In\d+)\.Cu$', 'once'));
end

function rows = read_layer(head, list, declared)
  % A row for each sublayer, and none for silk screen or paste.
  tokens = head.tokens;
  members = sexpr_members(tokens, list);
  if numel(members) < 2 || tokens.kind(members(2)) == '('
    head.fail(list, 'a layer has no name');
  end
  divides = arrayfun(@(k) tokens.kind(k) == 'w' && strcmp(sexpr_text(tokens, k), 'addsublayer'), ...
                     members);
  sheet = 1 + cumsum(divides);
  layer = new_layer(sexpr_text(tokens, members(2)));
  [layer.name, layer.kind] = classify(head, members(sheet == 1), layer.name, declared);
  labels = [declared.label(strcmp(layer.name, declared.name)), {''}];
  layer.label = labels{1};
  rows = layer([]);
  if isempty(layer.kind)
    return
  end
  for k = 1:1 + sum(divides)
    own = members(sheet == k);
    rows(k) = read_sheet(head, own, layer);
    if k > 1 && ~isempty(sexpr_named(tokens, own, 'type')) % as some programs write, but not KiCad
      [~, rows(k).kind] = classify(head, own, layer.name, declared);
    end
  end
end

function [name, kind] = classify(head, members, name, declared)
  % KiCad goes by the name, and takes any that it does not know for a dielectric's.
  [type, at] = property(head, members, 'type');
  type = lower(type);
  if strcmp(type, 'copper') && ~is_copper_name(name) && sum(strcmp(name, declared.label)) == 1
    name = declared.name{strcmp(name, declared.label)};
  end
  if is_copper_name(name)
    kind = 'copper';
  elseif ~isempty(regexp(name, '^[FB]\.Mask$', 'once'))
    kind = 'mask';
  elseif ~isempty(regexp(name, '^[FB]\.(SilkS|Silkscreen|Paste)$', 'once'))
    kind = '';
  elseif any(strcmp(type, {'core', 'prepreg'}))
    kind = type;
  else
    head.fail(max([members(1), at]), ['the layer ''%s'' has the type ''%s'', but is neither ', ...
                                      'one of KiCad''s layers nor a core or prepreg'], name, type);
  end
end

function layer = read_sheet(head, members, layer)
  metres_per_mm = 1e-3;
  layer.thickness = metres_per_mm * number(head, members, 'thickness');
  layer.er = number(head, members, 'epsilon_r');
  layer.tand = number(head, members, 'loss_tangent');
  [layer.material, ~, layer.garbled] = property(head, members, 'material');
end

function value = number(head, members, keyword)
  % STR2DOUBLE alone would read 4,5 as 45.
  [text, at] = property(head, members, keyword);
  value = [];
  if isempty(at)
    return
  end
  if isempty(regexp(text, '^[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?$', 'once'))
    head.fail(at, '%s is ''%s'', but must be a number with a decimal point and no unit', ...
              keyword, text);
  end
  value = str2double(text);
end

function [text, at, garbled] = property(head, members, keyword)
  % The value in (KEYWORD value), and its token; '' and [] if MEMBERS have no such list.
  tokens = head.tokens;
  list = sexpr_named(tokens, members, keyword);
  [text, at, garbled] = deal('', [], false);
  if numel(list) > 1
    head.fail(list(2), 'a layer has a second %s', keyword);
  elseif isempty(list)
    return
  end
  at = list + 2;
  if any(tokens.kind(at) == '()')
    head.fail(list, '%s has no value', keyword);
  end
  [text, garbled] = sexpr_text(tokens, at);
  next = at + 1 + (tokens.kind(at + 1) == '(');
  if tokens.kind(at + 1) ~= ')' && ~strcmp(sexpr_text(tokens, next), 'locked')
    head.fail(at, '%s is ''%s'' followed by ''%s'', but must be one value', keyword, text, ...
              sexpr_text(tokens, at + 1));
  end
end
