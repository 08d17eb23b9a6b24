function chart = tdr_chart(r, args)
  %TDR_CHART  A chart for DRAW_CHARTS of a result R of EEM_TDR, from the arguments after it.
  view = 'impedance';
  if ~isempty(args)
    view = eem_check.word('eem_plot', 'the view', args{1}, {'impedance', 'through'});
  end
  if numel(args) > 1
    error('eem:argument', 'eem_plot: a TDR trace takes a view but no options');
  elseif ~isscalar(r)
    error('eem:argument', 'eem_plot: got %d TDR traces, but draws one at a time; use hold', ...
          numel(r));
  end
  t = eem_check.array('eem_plot', 'r.t', r.t, 'finite');
  [y, label, level] = deal(r.through, 'step at the far end', 0);
  if strcmp(view, 'impedance')
    [y, label, level] = deal(r.Z, 'impedance (\Omega)', []);
    if isfield(r, 'differential') && isequal(r.differential, true)
      label = ['differential ', label];
    end
    if isfield(r, 'Zref')
      level = eem_check.number('eem_plot', 'r.Zref', r.Zref, 'positive');
    end
  end
  if isempty(t) || ~(isnumeric(y) && isreal(y) && numel(y) == numel(t))
    error('eem:argument', 'eem_plot: r.t, r.Z and r.through must be real arrays of one length');
  end
  y = double(y(:));
  y(~isfinite(y)) = NaN;
  [factor, prefix] = si_prefix(max(abs(t(:))));
  chart = struct('x', t(:), 'xunit', factor, 'xlabel', sprintf('time (%ss)', prefix), ...
                 'xlog', false, 'y', y, 'ylabel', label, 'ylog', false, ...
                 'names', {{}}, 'level', level);
end
