function [pixels, draw] = figure_dispersion()
  %FIGURE_DISPERSION  A measured microstrip beside its true mode and its quasi-TEM line.
  pixels = [1000 400];
  draw = @draw_both;
end

function draw_both()
  [section, measured] = measured_board();
  sol = eem_solve(section);
  f = linspace(2e8, 1e10, 100);
  wave = eem_rlgc(sol, f, 'dielectric', 'wideband');
  quasi = eem_rlgc(sol, f, 'dielectric', 'wideband', 'dispersion', false);
  dots = {'LineStyle', 'none', 'Marker', 'o', 'MarkerSize', 5};

  chart_axes(1, 'Effective permittivity', 'frequency (GHz)', 'eeff', 'YLim', [3.2 3.6]);
  draw_series(1, f / 1e9, wave.eeff, 'true mode', [6.6 3.53]);
  draw_series(2, f / 1e9, quasi.eeff, 'quasi-TEM', [6.6 3.29], 'LineStyle', '--');
  draw_series(3, measured.f / 1e9, measured.eeff, 'measured', [7.4 3.43], dots{:});

  chart_axes(2, 'Loss', 'frequency (GHz)', 'dB/m', 'YLim', [0 30]);
  draw_series(1, f / 1e9, wave.loss, 'true mode', [7 27]);
  draw_series(2, f / 1e9, quasi.loss, 'quasi-TEM', [7.7 17.5], 'LineStyle', '--');
  draw_series(3, measured.f / 1e9, measured.loss, 'measured', [2.8 14], dots{:});
end
