function save_picture(file, pixels, draw)
  %SAVE_PICTURE  Call DRAW() in a hidden figure of PIXELS = [width height], and save it as a PNG.
  %   It prints through gnuplot, a pixel to a point; print's option -S would scale the fonts too.
  quiet = warning('off', 'Octave:gnuplot-graphics');
  window = figure('Visible', 'off', 'Position', [0, 0, pixels], 'PaperUnits', 'points', ...
                  'PaperSize', pixels, 'PaperPosition', [0, 0, pixels]);
  warning(quiet);
  closing = onCleanup(@() close(window));
  draw();
  [~, ~] = mkdir(fileparts(file));
  print(window, file, '-dpngcairo');
end
