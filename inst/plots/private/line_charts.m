function charts = line_charts(p, args)
  %LINE_CHARTS  Charts for DRAW_CHARTS of a result P of EEM_RLGC, from the arguments after it.
  views = {'all', 'loss', 'impedance', 'eeff'};
  view = views{1};
  if ~isempty(args) && ~isequal(strcmpi(args{1}, 'scale'), true)
    view = eem_check.word('eem_plot', 'the view', args{1}, views);
    args(1) = [];
  end
  opts = eem_check.options('eem_plot', struct('scale', 'auto'), args);
  scale = eem_check.word('eem_plot', 'scale', opts.scale, {'auto', 'linear', 'log'});
  [f, Zc, gamma, loss, eeff] = checked_line(p);

  [modes, loss, eeff] = named_modes(gamma, p.modal.gamma, loss, eeff);
  [impedances, Z] = named_impedances(Zc);
  charts = struct('y', {loss, abs(Z), eeff}, 'names', {modes, impedances, modes}, ...
                  'ylabel', {'loss (dB/m)', '|Z_c| (\Omega)', '\epsilon_{eff}'}, ...
                  'level', {0, [], []}, 'ylog', false);
  [kept, xunit, xlabel, xlog] = frequency_axis(f, scale);
  for k = 1:numel(charts)
    y = charts(k).y(:, kept).';
    y(~isfinite(y)) = NaN;
    charts(k).y = y;
    decade = 10; % at low frequency the impedance and eeff grow without bound
    charts(k).ylog = xlog && ~any(y(:) <= 0) && max(y(:)) > decade * min(y(:));
  end
  [charts.x] = deal(f(kept).');
  [charts.xunit] = deal(xunit);
  [charts.xlabel] = deal(xlabel);
  [charts.xlog] = deal(xlog);
  charts = charts(strcmp(view, views(2:end)) | strcmp(view, 'all'));
end

function [f, Zc, gamma, loss, eeff] = checked_line(p)
  % Matrices become a column for each frequency.
  if ~isscalar(p) || ~all(isfield(p, {'f', 'eeff', 'modal'})) || ...
     ~all(isfield(p.modal, {'gamma', 'loss'}))
    error('eem:argument', ['eem_plot: p must be one result of eem_rlgc, with the fields f, ', ...
                           'eeff ', ...
                           'and modal; compute it again, and use hold for several']);
  end
  f = reshape(eem_check.array('eem_plot', 'p.f', p.f, 'nonnegative'), 1, []);
  n = size(p.modal.loss, 1);
  values = {p.Zc, p.gamma, p.modal.gamma, p.modal.loss, p.eeff};
  if isempty(f) || n == 0 || ~all(cellfun(@isnumeric, values)) || ...
     any(cellfun(@numel, values) ~= [n n 1 1 1] * n * numel(f))
    error('eem:argument', 'eem_plot: p must have values at each of p.f, which holds %d', ...
          numel(f));
  end
  columns = @(x) reshape(double(x), [], numel(f));
  [Zc, gamma, loss, eeff] = deal(columns(p.Zc), columns(p.gamma), columns(p.modal.loss), ...
                                 real(columns(p.eeff)));
  eeff(:, f == 0) = NaN;
end

function [names, loss, eeff] = named_modes(gamma, modal, loss, eeff)
  % Modes come fastest first, so those of a pair change places where their speeds cross.
  n = size(loss, 1);
  names = arrayfun(@(k) {sprintf('mode %d', k)}, 1:n * (n > 1));
  unlike = 1e-3; % the default tolerance of EEM_RLGC
  if n == 2 && ~any(abs(gamma(1, :) - gamma(4, :)) > unlike * abs(gamma(1, :)))
    names = {'odd', 'even'};
    odd = (gamma(1, :) + gamma(4, :) - gamma(2, :) - gamma(3, :)) / 2;
    swapped = abs(modal(1, :) - odd) > abs(modal(2, :) - odd);
    loss(:, swapped) = loss([2 1], swapped);
    eeff(:, swapped) = eeff([2 1], swapped);
  end
end

function [names, Z] = named_impedances(Zc)
  n = sqrt(size(Zc, 1));
  if n == 2
    names = {'differential', 'common'};
    Z = [1 -1 -1 1; [1 1 1 1] / 4] * Zc;
  else
    names = arrayfun(@(k) {sprintf('signal %d', k)}, 1:n * (n > 1));
    Z = Zc(1:n + 1:end, :);
  end
end

function [kept, factor, label, logarithmic] = frequency_axis(f, scale)
  crowded = 1 / 8; % a linear axis is no use if half of the points lie in this share of it
  logarithmic = strcmp(scale, 'log') || (strcmp(scale, 'auto') && any(f) && ...
                                         median(f(f > 0)) < crowded * max(f));
  [x, kept] = sort(f(:));
  factor = 1;
  prefix = '';
  if logarithmic && ~any(f)
    error('eem:argument', 'eem_plot: a log scale needs a frequency above 0');
  elseif logarithmic
    kept = kept(x > 0);
  else
    [factor, prefix] = si_prefix(max(f));
  end
  label = sprintf('frequency (%sHz)', prefix);
end
