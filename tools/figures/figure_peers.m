function [pixels, draw] = figure_peers()
  %FIGURE_PEERS  Error against time beside atlc and FreeFem++. It runs BENCH_PEERS, which is slow
  %   and wants an idle machine.
  pixels = [1000 400];
  results = bench_peers();
  draw = @() draw_lines(results);
end

function draw_lines(results)
  names = unique({results.line}, 'stable');
  for side = 1:numel(names)
    chart_axes(side, names{side}, 'time (s)', 'relative error of Z_0', 'XScale', 'log', ...
               'XLim', [1e-4 1e2], 'YScale', 'log', 'YLim', [1e-10 1], 'YTick', 10.^(-10:2:0), ...
               'YTickLabel', arrayfun(@(power) {sprintf('10^{%d}', power)}, -10:2:0));
    own = results(strcmp({results.line}, names{side}));
    for k = 1:numel(own)
      % The reference values have ten digits, so smaller errors cannot be told apart.
      errors = max(own(k).errors, 2e-10);
      beside = [own(k).seconds(2) * 1.6, errors(2) * 2];
      draw_series(k, own(k).seconds, errors, own(k).solver, beside, 'Marker', '.');
    end
  end
end
