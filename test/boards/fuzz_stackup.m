function [read, refused] = fuzz_stackup(seeds)
  %FUZZ_STACKUP  Damage a board's file in one way for each seed, and count what EEM_STACKUP does.
  %   It must refuse with a message of its own, or return a possible board. Where only brackets
  %   or quotes were touched, or the file was cut, that board must have the right copper and cores.
  [read, refused] = deal(0);
  warnings = warning('off', 'all');
  restore = onCleanup(@() warning(warnings));
  for seed = seeds
    random = seeded_random(seed); %#ok<NASGU>
    table = random_stackup(1 + randi(3));
    [text, keeps_values] = damaged(kicad_text(table, 5 + randi(4)));
    clear('random');
    try
      board = read_as_board(text);
    catch failure
      assert(strncmp(failure.identifier, 'eem:', 4) && ...
             strncmp(failure.message, 'eem_stackup: ', 13), ...
             'seed %d: %s', seed, failure.message);
      refused = refused + 1;
      continue
    end
    thickness = [board.layers.thickness];
    assert(all(isfinite(thickness) & thickness >= 0) && all([board.layers.er] >= 1), 'seed %d', ...
           seed);
    if keeps_values
      assert(numel(thickness) == size(table, 1) && ...
             max(abs(thickness - [table{:, 2}])) < 1e-12 && ...
             isequal([board.layers(2:end - 1).er], [table{2:end - 1, 3}]), 'seed %d misread', seed);
    end
    read = read + 1;
  end
end

function [text, keeps_values] = damaged(text)
  at = randi(numel(text));
  span = at:min(numel(text), at + randi(60));
  marks = find(text == '(' | text == ')' | text == '"');
  mark = marks(randi(numel(marks)));
  way = randi(8);
  keeps_values = way <= 3;
  switch way
    case 1
      text = text(1:at - 1);
    case 2
      text(mark) = [];
    case 3
      text = text([1:mark, mark:end]);
    case 4
      text(span) = [];
    case 5
      text = text([1:span(end), at:end]);
    case 6
      text(randi(numel(text), 1, 4)) = char(randi(256, 1, 4) - 1);
    case 7
      words = {'\', '#', '()', '""', 'addsublayer ', '(layer)', '(thickness)', '-', 'e999', ...
               ',', '%s'};
      text = [text(1:at), words{randi(numel(words))}, text(at + 1:end)];
    case 8
      text(span) = text(span(randperm(numel(span))));
  end
end
