% EEM_STACKUP on files that these tests write, and on typed tables.

%!shared table, text
%! addpath(project_file('test', 'boards'));
%! table = {'mask', 12e-6, 3.7, 0.03, 'ink'; 'copper', 35e-6, [], [], 'Top'
%!          'prepreg', 80e-6, 4.1, 0.02, '1080'; 'prepreg', 110e-6, 4.2, 0.019, '2116'
%!          'copper', 18e-6, [], [], ''; 'core', 900e-6, 4.6, 0.015, 'FR4'
%!          'copper', 17e-6, [], [], 'Power 3V3'; 'core', 50e-6, 3.2, 0.004, 'Polyimide'
%!          'copper', 70e-6, [], [], ''; 'mask', 10e-6, [], [], ''};
%! text = kicad_text(table, 8);

%!function assert_holds(board, table)
%!  assert({board.layers.kind}, table(:, 1).');
%!  assert([board.layers.thickness], [table{:, 2}], -1e-14);
%!  given = ~cellfun('isempty', table(:, 3));
%!  assert([board.layers(given).er; board.layers(given).tand], cell2mat(table(given, 3:4)).');
%!endfunction

%!function refused(text, id, varargin)
%!  assert_rejected(@() read_as_board(text), id, '^eem_stackup: .*\.kicad_pcb''', varargin{:});
%!endfunction

%!test % sublayers, locked thicknesses, users' names and a bare mask, from each version
%! for version = 6:9
%!   board = read_as_board(kicad_text(table, version));
%!   assert_holds(board, table);
%!   assert({board.layers([1 2 4 5 7 9 10]).name}, ...
%!          {'F.Mask', 'F.Cu', 'dielectric 1', 'In1.Cu', 'In2.Cu', 'B.Cu', 'B.Mask'});
%!   assert({board.layers([2 5 7]).label, board.layers(4).material}, ...
%!          {'Top', '', 'Power 3V3', '2116'});
%!   assert([board.layers(end).er, board.layers(end).tand], [3.3 0]);
%! end

%!test % random boards of 2 to 32 copper layers; the table gives what the file does
%! random = seeded_random(1);
%! for count = [2 6 32]
%!   rows = random_stackup(count);
%!   board = read_as_board(kicad_text(rows, 9));
%!   assert_holds(board, rows);
%!   typed = eem_stackup(rows);
%!   assert_holds(typed, rows);
%!   assert({typed.layers.name}, {board.layers.name});
%! end

%!test % as editors and other programs save it
%! wide = [double(text); zeros(size(text))];
%! setup = strfind(text, '(setup');
%! layers = strfind(text, '(layers');
%! track = strfind(text, '(segment');
%! title = '(title_block (title "(setup \") \\") (comment 1 "# (stackup (")) (general';
%! forms = {strrep(text, newline(), char([13 10])), strrep(text, newline(), char(13)), ...
%!          [239 187 191, double(text)], [255 254, wide(:).'], [254 255 0, wide(1:end - 1)], ...
%!          regexprep(text, '\s+', ' '), regexprep(text, '\s*([()])\s*', '$1'), ...
%!          [sprintf('\n # a "remark (\n'), text], strrep(text, '(general', title), ...
%!          text([1:layers - 1, setup:track - 1, layers:setup - 1, track:end]), ...
%!          strrep(text, 'addsublayer', 'addsublayer (type "prepreg")'), ...
%!          strrep(text, 'addsublayer', 'addsublayer (thickness 0) (epsilon_r 1) addsublayer'), ...
%!          strrep(text, ' addsublayer', ') (layer "dielectric 9" (type "prepreg")'), ...
%!          strrep(text, '"core")', '"Core") (new (thing 1))'), ...
%!          strrep(text, '(layer "In2.Cu"', '(layer "Power 3V3"'), ...
%!          strrep(text, '"dielectric 2"', 'dielectric 2'), strrep(text, '0.900000', '9E-1'), ...
%!          strrep(text, '(general', ['(title "', blanks(1e5), '") (general']), ...
%!          [text(1:track - 1), repmat('("', 1, 1e5)]};
%! expected = read_as_board(text).layers;
%! for k = 1:numel(forms)
%!   layers = read_as_board(forms{k}).layers;
%!   assert_holds(struct('layers', layers), table);
%!   assert({layers.label}, {expected.label});
%! end

%!test % a stack-up that appending a board has doubled
%! span = min(strfind(text, '(layer "F.SilkS"')):strfind(text, '(copper_finish') - 1;
%! assert_holds(read_as_board(text([1:span(end), span(1):end])), table);

%!test % names stay as they are, in any alphabet, in the result and in the printed table
%! greek = native2unicode(uint8([206 147 206 183 32 229 156 176 240 159 152 128]), 'UTF-8');
%! named = strrep(strrep(text, 'Top"', '5\" %s \\n (a)\nb"'), 'Power 3V3', greek);
%! for bytes = {unicode2native(named, 'UTF-8'), [255 254, unicode2native(named, 'UTF-16LE')]}
%!   board = read_as_board(bytes{1});
%!   assert({board.layers([2 7]).label}, {'5" %s \n (a) b', greek});
%! end
%! printed = evalc('eem_stackup(board)');
%! assert(~isempty(strfind(printed, 'F.Cu          5" %s \n (a) b  copper   0.0350   1.38')));
%! assert(~isempty(strfind(printed, [greek, blanks(11), 'copper'])));
%!warning <not in UTF-8>
%! board = read_as_board(strrep(text, 'Top"', ['R', char(252), 'ck"']));
%! assert(board.layers(2).label, 'R?ck');

%!test % one warning if every er is KiCad's default, and none for a table or a board in hand
%! plain = table;
%! plain([3 4 6 8], 3) = {4.5};
%! printed = evalc('board = read_as_board(kicad_text(plain, 7));');
%! assert(numel(strfind(printed, 'KiCad''s default')), 1);
%! assert(evalc('b = eem_stackup(board); b = eem_stackup(plain); b = read_as_board(text);'), '');
%!warning <has an er but no loss tangent> read_as_board(strrep(text, '(loss_tangent 0.015)', ''));

%!test % no stack-up, in a file from KiCad 5 and in a newer one
%! old = '(kicad_pcb (version 20171130) (layers (0 F.Cu signal) (31 B.Cu signal)) (setup (a 1)))';
%! for bare = {old, regexprep(text, '\(stackup.*"ENIG"\)\)', ''), '(kicad_pcb (version 20241229))'}
%!   refused(bare{1}, 'eem:noStackup', 'Physical Stackup', 'eem_stackup\(\{''copper''');
%! end

%!test % other files, and damaged ones
%! cases = {'', 'is empty'; '(kicad_sch (version 20231120))', 'a schematic'
%!          sprintf('{\n  "board": {}\n}'), 'a project file'; '(footprint "R")', 'a footprint'
%!          '<!DOCTYPE html>', 'web page'; char(1:255), 'not a KiCad board'; '(kica', 'cut off'
%!          'version https://git-lfs.github.com/spec/v1', 'Git LFS'; text(1:900), 'cut off'
%!          text(1:strfind(text, 'Polyimide') + 3), 'cut off'
%!          strrep(text, '"FR4"', '"FR4'), 'line \d+, a quotation mark'
%!          strrep(text, '4.6', '4,6'), 'line \d+, epsilon_r is ''4,6'''
%!          strrep(text, '0.900000', '35 mil'), 'followed by ''mil'''
%!          strrep(text, ' addsublayer', ''), 'a second thickness'
%!          strrep(text, '"FR4")', '"FR4"))'), 'check the brackets'
%!          strrep(text, '"core"', '"glue"'), 'type ''glue'''
%!          strrep(text, '(1 "In1.Cu" signal)', ''), '\{F.Cu In2.Cu B.Cu\}, but a stack-up for'};
%! for k = 1:size(cases, 1)
%!   refused(cases{k, 1}, 'eem:format', cases{k, 2});
%! end
%! refused(strrep(text, '(epsilon_r 4.6)', ''), 'eem:argument', 'dielectric 2.* no er');
%! refused(strrep(text, '(epsilon_r 4.2)', ''), 'eem:argument', 'sublayer 2 of ''dielectric 1''');
%! refused(strrep(text, '0.900000', '-1'), 'eem:argument', 'thickness of ''dielectric 2'' on line');
%! assert_rejected(@() eem_stackup(tempname()), 'eem:file', 'not a file');
%! assert_rejected(@() eem_stackup(tempdir()), 'eem:file', 'a folder');

%!test % limits, and no file left open
%! open = fopen('all');
%! refused(['(kicad_pcb ', repmat('(', 1, 1e6)], 'eem:tooLarge', '100 deep');
%! refused(['(kicad_pcb ', repmat('(a "b") ', 1, 3e5)], 'eem:tooLarge', '2 MB');
%! refused(strrep(text, '(copper_f', [repmat('(a) ', 1, 5000), '(copper_f']), 'eem:tooLarge');
%! assert_rejected(@() eem_stackup(repmat(table(5:6, :), 65, 1)), 'eem:tooLarge', '65 copper');
%! assert_rejected(@() eem_stackup(repmat(table(6, :), 501, 1)), 'eem:tooLarge', '501 layers');
%! assert(fopen('all'), open);

%!test % a table as people type it, and a board that is edited
%! board = eem_stackup({' Copper ', single(2^-15), 1, 0; 'CORE', 1e-3, int8(4), ''
%!                      'copper', 0, NaN, NaN; 'mask', 0, [], []});
%! assert_holds(board, {'copper', 2^-15, [], []; 'core', 1e-3, 4, 0; 'copper', 0, [], []});
%! assert(eem_stackup(table).layers(7).label, 'Power 3V3');
%! board.layers(2).er = 0.4;
%! assert_rejected(@() eem_stackup(board), 'eem:argument', 'er of board.layers\(2\) is 0.4');
%!warning id=eem:units b = eem_stackup({'copper', 0.035, []; 'core', 1.5, 4; 'copper', 0.035, []});

%!warning <tand of row 2 is 2,> b = eem_stackup([table(2, :); {'core', 1e-3, 4, 2, ''}; ...
%!                                               table(5, :)]);

%!test % bad tables
%! changed = @(row, column, value) subsasgn(table, substruct('{}', {row, column}), value);
%! cases = {changed(3, 1, 'foil'), 'kind of row 3'; changed(6, 3, []), 'row 6 has no er'
%!          changed(6, 2, '0.9'), 'thickness of row 6'; changed(6, 4, -1), 'tand of row 6'
%!          changed(6, 1, 'mask'), 'row 6 is a mask'; changed(6, 2, 0), 'row 7 is copper'
%!          changed(2, 5, 7), 'must be text'; table.', 'semicolons'; {}, 'semicolons'
%!          cell(0, 4), 'at least 2'; 7, 'expected the name'; eem_coax(1, 2), 'a section'};
%! for k = 1:size(cases, 1)
%!   assert_rejected(@() eem_stackup(cases{k, 1}), 'eem:argument', '^eem_stackup: ', cases{k, 2});
%! end

%!test
%! [read, refused] = fuzz_stackup(1:120);
%! assert(read > 0 && refused > 0);
