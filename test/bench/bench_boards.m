function bench_boards()
  %BENCH_BOARDS  Widths on every layer, a large board's file, and a long run of the reader's fuzzer.
  addpath(project_file('test', 'boards'));
  six = six_layer_board();
  time_target('eem_widths, 50 ohm on six layers', @() widths(six, 50), 3, 2);
  time_target('eem_widths, 100 ohm pairs on six layers', @() widths(six, 100, 'gap', 2e-4), 3);
  uneven = six;
  uneven.layers(3).thickness = 110e-6;
  uneven.layers(5).thickness = 500e-6;
  time_target('eem_widths, 50 ohm on six unlike layers', @() widths(uneven, 50), 3);

  random = seeded_random(1); %#ok<NASGU>
  file = large_board(random_stackup(32), 100e6);
  removing = onCleanup(@() delete(file));
  report_target('eem_stackup, 32 copper layers in a file of 100 MB', ...
                best_time(@() stackup(file), 3), 1, 's');

  [read, refused] = fuzz_stackup(1:3000);
  report_figure('eem_stackup, 3000 damaged files', '%d read, %d refused', read, refused);
end

function t = widths(varargin)
  t = eem_widths(varargin{:});
end

function board = stackup(file)
  board = eem_stackup(file);
end

function file = large_board(table, bytes)
  text = kicad_text(table, 9);
  track = strfind(text, '(segment');
  tracks = repmat(text(track:end - 2), 1, 1e4);
  file = [tempname(), '.kicad_pcb'];
  id = fopen(file, 'w');
  fwrite(id, text(1:track - 1));
  for k = 1:ceil(bytes / numel(tracks))
    fwrite(id, tracks);
  end
  fwrite(id, text(end - 1:end));
  fclose(id);
end
