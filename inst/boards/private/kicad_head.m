function head = kicad_head(caller, file)
  %KICAD_HEAD  Read a .kicad_pcb file as far as the ends of its lists "layers" and "setup".
  %   HEAD has the tokens, the first token of the lists layers, setup and stackup (layers may be
  %   []), and fail(token, template, ...), which raises an error that names the token's line.
  first_read = 2^15; % bytes; the head of a board of 32 layers has about 12,000
  most_bytes = 2^21;
  growth = 8;
  head.refuse = @(cause, varargin) error(['eem:', cause], '%s: ''%s'' %s', caller, file, ...
                                         sprintf(varargin{:}));
  id = open_file(file, head.refuse);
  closing = onCleanup(@() fclose(id));

  raw = zeros(1, 0, 'uint8');
  wanted = first_read;
  found = false;
  while ~found
    raw = [raw, reshape(fread(id, wanted - numel(raw), '*uint8'), 1, [])]; %#ok<AGROW>
    whole = numel(raw) < wanted;
    head.tokens = sexpr_tokens(as_utf8(raw));
    [head, found] = find_lists(head, whole);
    if ~found && wanted >= most_bytes
      head.refuse('tooLarge', ['has not ended its lists (layers ...) and (setup ...) after ', ...
                               '%d MB, which is the limit; save it again in KiCad'], wanted / 2^20);
    end
    wanted = growth * wanted;
  end
  head.stackup = find_stackup(head);
  head.fail = @(token, varargin) damaged(head, token, sprintf(varargin{:}));
end

function id = open_file(file, refuse)
  % ISFILE keeps out pipes, on which FOPEN would wait, and files found only on the search path.
  if isfolder(file)
    refuse('file', 'is a folder; give the .kicad_pcb file in it');
  elseif ~isfile(file) && isfile([file, '.kicad_pcb'])
    refuse('file', 'is not a file; add .kicad_pcb to the name');
  elseif ~isfile(file)
    refuse('file', 'is not a file; the current folder is %s', pwd());
  end
  [id, reason] = fopen(file, 'r');
  if id < 0
    refuse('file', 'cannot be read: %s', reason);
  end
end

function bytes = as_utf8(raw)
  % KiCad writes UTF-8, but Windows' editors and shells add a byte-order mark, or make it UTF-16.
  bytes = double(raw);
  start = [bytes(1:min(3, end)), 1, 1, 1];
  little = isequal(start(1:2), [255 254]) || isequal(start(1:2), [40 0]);
  if isequal(start(1:3), [239 187 191])
    bytes = bytes(4:end);
  elseif little || isequal(start(1:2), [254 255]) || isequal(start(1:2), [0 40])
    units = 256.^[~little, little] * reshape(bytes(1:end - mod(end, 2)), 2, []);
    bytes = encoded(units(units ~= 65279));
  end
end

function bytes = encoded(units)
  % UTF-16 to UTF-8, by hand since NATIVE2UNICODE may stop at a letter that the read has cut in two.
  pair = find(floor(units(1:end - 1) / 1024) == 54 & floor(units(2:end) / 1024) == 55);
  units(pair) = 65536 + 1024 * mod(units(pair), 1024) + mod(units(pair + 1), 1024);
  units(pair + 1) = [];
  count = 1 + (units >= 128) + (units >= 2048) + (units >= 65536);
  marks = [0 192 224 240];
  bytes = 128 + mod(floor(units ./ 64.^(count - (1:4).')), 64);
  bytes(1, :) = marks(count) + floor(units ./ 64.^(count - 1));
  bytes = bytes((1:4).' <= count);
end

function [head, found] = find_lists(head, whole)
  % Nothing after the head is judged, so the verdict does not depend on how much has been read.
  tokens = head.tokens;
  found = whole || numel(tokens.kind) > 2;
  if ~found
    return
  end
  check_is_board(head);
  members = sexpr_members(tokens, 1);
  [head.layers, layers_end] = first_named(tokens, members, 'layers');
  [head.setup, setup_end] = first_named(tokens, members, 'setup');
  last = min(max(layers_end, setup_end), sexpr_end(tokens, 1));
  check_syntax(head, min(last, numel(tokens.kind) - 1));
  found = isfinite(last);
  if ~found && whole
    head.refuse('format', ['is cut off, or lacks a closing bracket: it ends on line %d, ', ...
                           'before ', ...
                           'the end of its (setup ...); copy or save it again'], tokens.line(end));
  elseif found && tokens.depth(last) == 0 && last < numel(tokens.kind)
    damaged(head, last, 'a bracket closes the board before the end of the file');
  end
end

function [list, last] = first_named(tokens, members, keyword)
  list = min(sexpr_named(tokens, members, keyword));
  last = Inf;
  if ~isempty(list)
    last = sexpr_end(tokens, list);
  end
end

function check_is_board(head)
  tokens = head.tokens;
  if isempty(tokens.kind)
    head.refuse('format', 'is empty');
  elseif ~isempty(sexpr_named(tokens, 1, 'kicad_pcb'))
    return
  end
  start = char(tokens.bytes(tokens.first(1):min(end, tokens.first(1) + 40)));
  start = start(start > ' ');
  if strncmp(start, '(kicad_pcb', numel(start))
    head.refuse('format', 'is cut off in its first word; copy or save it again');
  end
  others = {'(kicad_sch', 'a schematic'; 'EESchema', 'a schematic'; '{', 'a project file, or JSON'
            'update=', 'a project file'; '(footprint', 'a footprint'; '(module', 'a footprint'
            '(kicad_symbol', 'a library of symbols'; 'PK', 'a zip archive'
            'PCBNEW-BOARD', 'a board from before KiCad 4'; '<', 'a web page, or XML'
            'versionhttps://git-lfs', 'a Git LFS pointer, not the file that it points to'};
  known = find(cellfun(@(mark) strncmp(start, mark, numel(mark)), others(:, 1)), 1);
  if ~isempty(known)
    head.refuse('format', 'is %s; give the board, a .kicad_pcb file', others{known, 2});
  end
  head.refuse('format', ['is not a KiCad board, which starts with "(kicad_pcb"; for any other ', ...
                         'board, type its layers as a table (see help eem_stackup)']);
end

function check_syntax(head, last)
  deepest = 100; % a head from KiCad has five levels
  tokens = head.tokens;
  k = find(tokens.kind(1:last) == '!' | tokens.depth(1:last) > deepest, 1);
  if ~isempty(k) && tokens.kind(k) == '!'
    damaged(head, k, 'a quotation mark is not closed');
  elseif ~isempty(k)
    head.refuse('tooLarge', 'nests lists more than %d deep on line %d, which is the limit', ...
                deepest, tokens.line(k));
  end
end

function stackup = find_stackup(head)
  tokens = head.tokens;
  stackup = [];
  if ~isempty(head.setup)
    stackup = min(sexpr_named(tokens, sexpr_members(tokens, head.setup), 'stackup'));
  end
  astray = sexpr_named(tokens, find(tokens.kind == '('), 'stackup');
  if isempty(stackup) && ~isempty(astray)
    damaged(head, astray(1), 'the stack-up is not directly in (setup ...); check the brackets');
  elseif isempty(stackup)
    head.refuse('noStackup', ...
                ['has no stack-up, and none is guessed. In KiCad 6 or later, enter your ', ...
                 'fabricator''s values under File > Board Setup > Board Stackup > Physical ', ...
                 'Stackup, and save. Or type them as a table, from the top and in metres: ', ...
                 'eem_stackup({''copper'', 35e-6, [], []; ''core'', 1.5e-3, 4.4, 0.02; ', ...
                 '''copper'', 35e-6, [], []})']);
  end
end

function damaged(head, token, fault)
  head.refuse('format', 'cannot be read: on line %d, %s', head.tokens.line(token), fault);
end
