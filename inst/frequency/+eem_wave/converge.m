function wave = converge(caller, sol, medium, model, band, opts)
  %CONVERGE  EEM_WAVE.SOLVE at finer and finer levels, until two in a row agree.
  %   WAVE.err then also holds their difference, which is about the coarser one's error and includes
  %   that of interpolation. WAVE has the field `refused` only if not even two levels could be had.

  share = 0.3; % of tol: a change below it is not worth a finer level, whatever else is in error
  margin = 0.95; % for the frequencies between those that are compared
  worse = 1.5; % a level with this much more error than the last shows that a limit was reached
  first_level = min(max(round(-log10(opts.tol)) - 1, 1), 5); % a level gains about a digit
  last_level = first_level + 3; % each costs three times the last
  slight = 0.2; % times 10^-level: half of what the basis may leave at the usual level
  leaky_level = 4;
  crowded = 300; % fields: a leaking line that needs more takes tens of seconds at the next level
  physical = eem_core.constants();
  least_eeff = min(real(eig(sol.L * sol.C))) * physical.c0^2;
  most_wavelengths = 10;
  wavelengths = medium.span * band.ends(2) * sqrt(max(medium.fillings(:, 1))) / physical.c0;
  if opts.dispersion && wavelengths > most_wavelengths
    wave.refused = sprintf('the signals span %.3g wavelengths, and the limit is %d', ...
                           wavelengths, most_wavelengths);
    return
  end
  wave = [];
  compared = false;
  field = eem_wave.surface_field();
  for level = first_level:last_level
    at = @(least, field) eem_wave.solve(caller, sol, medium, model, band.at(level), level, ...
                                        least, field, opts);
    finer = at(least_eeff, field);
    if isfield(finer, 'bound') && ~all(finer.bound) && ~finer.absorbs
      least_eeff = 0;
      finer = at(least_eeff, field);
    end
    if level == first_level && isfield(finer, 'by_depth') && max(finer.by_depth) > share * opts.tol
      field = eem_wave.surface_field(caller, medium, band, opts);
      finer = at(least_eeff, field);
    end
    if isfield(finer, 'refused')
      if ~compared
        wave = finer;
      end
      return
    end
    if ~isempty(wave)
      [f, change] = difference(finer, wave, band.wanted, level);
      % An effect too slight for either basis to take up does not show in their difference.
      change = max(change, min(eem_wave.neglected(medium, f, opts), slight * 10^-level));
      change = change + eem_wave.join_up(log(finer.f), finer.faint, log(f));
      own = eem_wave.join_up(log(finer.f), finer.err, log(f));
      finer.err = hypot(eem_wave.join_up(log(f), change, log(finer.f)), finer.err);
      if compared && max(finer.err) > worse * max(wave.err)
        return
      end
      compared = true;
      % A finer mesh would not help where the error from other causes is the larger. Nor is a
      % leak followed far, since each level then costs many times the last.
      met = hypot(hypot(change, own), model.err(f)) <= margin * opts.tol;
      too_dear = finer.absorbs && (level >= leaky_level || finer.fields > crowded);
      if all(met | change <= max(share * opts.tol, own)) || too_dear
        wave = finer;
        return
      end
    end
    wave = finer;
  end
end

function [f, change] = difference(finer, coarser, wanted, level)
  % Where both were solved at the wanted frequencies, there; else at the finer one's own, each of
  % which also answers for the space as far as its neighbours.
  direct = all(ismember(wanted, finer.f)) && all(ismember(wanted, coarser.f));
  here = finer.f >= wanted(1) & (~direct | ismember(finer.f, wanted));
  f = finer.f(here);
  totals = struct('whole_L', finer.whole_L(:, :, here), 'whole_C', finer.whole_C(:, :, here), ...
                  'absorbs', finer.absorbs);
  moved = @(name) finer.(name)(:, :, here) - eem_wave.interpolate(coarser.f, coarser.(name), f);
  change = eem_wave.relative(totals, moved('L'), moved('C'));

  % Two levels may agree by chance, since the box's error and the mesh's have opposite signs. So a
  % level is trusted with no more digits of a change than its number, nor of a large one.
  large = 0.2;
  added = eem_wave.relative(totals, finer.L(:, :, here), finer.C(:, :, here));
  change = max(change, 2 * min(added, large) * 10^-level);
  if ~direct
    change = max([change; change([2:end, end]); change([1, 1:end - 1])], [], 1);
  end
end
