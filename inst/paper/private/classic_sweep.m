function r = classic_sweep(sweep, opts, keep_electrodes)
  %CLASSIC_SWEEP  C0 (over eps0), unknowns and electrodes of each line in a sweep of RECTCOAX.

  r = struct('C0', NaN(sweep.size), 'unknowns', zeros(sweep.size));
  if keep_electrodes
    r.electrodes = cell(sweep.size);
  end

  % A first, quick pass, so that no error or warning waits for the solves before it.
  possible = true(sweep.size);
  warned = false;
  for k = 1:sweep.count
    try
      [~, doubt] = place_member(sweep, k, opts);
    catch failure
      if ~(opts.nan && strcmp(failure.identifier, 'eem:geometry'))
        rethrow(failure);
      end
      possible(k) = false;
      continue
    end
    if ~warned && ~isempty(doubt)
      warning('eem:accuracy', '%s', doubt);
      warned = true;
    end
  end

  meter = eem_core.progress('rectcoax', sweep.count);
  for k = 1:sweep.count
    if possible(k)
      e = place_member(sweep, k, opts);
      [~, summary] = eem_core.gateway('charges', member_label(sweep, k), e);
      r.C0(k) = summary.C;
      r.unknowns(k) = summary.unknowns;
      if keep_electrodes
        r.electrodes{k} = e;
      end
    end
    meter = eem_core.progress(meter, k);
  end
end

function [e, doubt] = place_member(sweep, k, opts)
  values = sweep_members(sweep, k);
  [e, doubt] = place_electrodes(member_label(sweep, k), values(1:7), opts.layout);
end
