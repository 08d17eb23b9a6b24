function print_more_pictures()
  %PRINT_MORE_PICTURES  Print holes, currents, charts and a board, and check the pixels.
  [copper, violet, white] = deal([232 148 77], [230 173 219], [255 255 255]);
  tube = eem_floating(eem_hollow(eem_circle(4e-3), eem_circle(3e-3)));
  figure();
  eem_plot([eem_coax(4e-3, 10e-3), tube]);
  pixels = printed();
  assert(abs(share(pixels, violet) / share(pixels, copper) - 7 / 4) < 0.1, 'the tube''s area');

  coax = eem_solve(eem_coax(1e-3, 3e-3));
  figure();
  eem_plot(coax, 'current', 'frequency', 1e5);
  pixels = printed();
  assert(share(pixels, white) < 0.85 && share(pixels, copper) < 1e-3, 'the current''s colours');

  figure();
  eem_plot(eem_rlgc(coax, logspace(3, 9, 30), 'method', 'estimate'));
  assert(share(printed(), white) < 0.99, 'the charts are blank');

  board = eem_stackup(which('eem_example.kicad_pcb'));
  board.layers(2).label = '`echo > ran` \" (';
  figure();
  eem_plot(board);
  assert(share(printed(), [179 204 153]) > 0.05, 'the board''s core');
  assert(~isfile('ran'), 'a name was run as a command');
end

function pixels = printed()
  print('picture.png', '-dpng', '-r100');
  close();
  pixels = double(reshape(imread('picture.png'), [], 3));
end

function part = share(pixels, colour)
  part = mean(all(abs(pixels - colour) < 12, 2));
end
