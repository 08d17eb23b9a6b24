function hide_figures()
  %HIDE_FIGURES  Keep figures off the screen, and Octave's advice against gnuplot out of the output.
  set(0, 'DefaultFigureVisible', 'off');
  warning('off', 'Octave:gnuplot-graphics');
end
