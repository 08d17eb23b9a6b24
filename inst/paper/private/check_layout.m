function layout = check_layout(caller, opts, given)
  %CHECK_LAYOUT  The options 'electrodes', 'counts' and 'placement', for PLACE_ELECTRODES.

  default_total = 3200; % within the range of the paper's own totals
  layout = struct('counts', default_total, 'quarter', false);
  if given.electrodes && given.counts
    error('eem:argument', '%s: give either ''electrodes'' or ''counts'', not both', caller);
  elseif given.electrodes
    layout.counts = eem_check.number(caller, 'electrodes', opts.electrodes, 'count');
  elseif given.counts
    layout.counts = eem_check.array(caller, 'counts', opts.counts, 'nonnegative');
    if ~(isvector(layout.counts) && numel(layout.counts) == 4)
      error('eem:argument', '%s: counts is %s, but must be the four numbers [N1 N2 N3 N4]', ...
            caller, eem_check.describe(opts.counts));
    end
  end
  if given.placement
    placement = eem_check.word(caller, 'placement', opts.placement, {'paper', 'paper-quarter'});
    layout.quarter = strcmp(placement, 'paper-quarter');
  end
end
