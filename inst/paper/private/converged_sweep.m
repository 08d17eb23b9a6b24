function r = converged_sweep(sweep, opts)
  %CONVERGED_SWEEP  C0 (over eps0), err and unknowns of each line in a sweep of RECTCOAX.

  if sweep.count == 1
    [C0, err, unknowns] = eem_core.gateway('rectcoax', 'rectcoax', sweep.values(1:8), opts.tol, ...
                                           double(opts.nan));
  else
    [C0, err, unknowns] = in_batches(sweep, opts);
  end
  if any(err(:) > opts.tol)
    eem_check.accuracy('rectcoax', err, opts.tol);
  end
  r = struct('C0', C0, 'err', err, 'unknowns', unknowns);
end

function [C0, err, unknowns] = in_batches(sweep, opts)
  % Batches keep the working memory fixed, and give a place to show progress.
  batch = 2048; % about half a second of work, which is how often the progress is worth showing
  C0 = zeros(sweep.size);
  err = zeros(sweep.size);
  unknowns = zeros(sweep.size);
  meter = eem_core.progress('rectcoax', sweep.count);
  for first = 1:batch:sweep.count
    members = first:min(first + batch - 1, sweep.count);
    table = sweep_members(sweep, members);
    [C0(members), err(members), unknowns(members)] = ...
      eem_core.gateway('rectcoax', 'rectcoax', num2cell(table(:, 1:8), 1), opts.tol, 1);

    % Solving an impossible member alone raises its error, under its number in the whole sweep.
    bad = find(isnan(C0(members)), 1);
    if ~opts.nan && ~isempty(bad)
      eem_core.progress(meter, sweep.count);
      eem_core.gateway('rectcoax', member_label(sweep, members(bad)), num2cell(table(bad, 1:8)), ...
                       opts.tol, 0);
    end
    meter = eem_core.progress(meter, members(end));
  end
end
