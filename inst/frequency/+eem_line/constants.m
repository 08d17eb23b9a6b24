function line = constants(caller, sol, f, opts)
  %CONSTANTS  The line at the frequencies F, with all that OPTS asks for.
  %   Per metre, and with s = j*w, the line has Z = Rdc + s*L and Y = Gdc + s*C. LINE.Rdc and
  %   LINE.Gdc are real matrices; LINE.L and LINE.C are complex, with a page for each frequency.
  %   LINE.quasi holds L and C without dispersion. LINE.err, a row, is the estimated relative error
  %   at each frequency; for LINE.leak, LINE.loose and LINE.faint see EEM_WAVE.SOLVE.
  %
  %   If OPTS has the field `losses` and it is false, all materials are perfect. If it has `fwarn`,
  %   there is no warning about higher frequencies.

  f = reshape(f, 1, []);
  if ~isfield(opts, 'losses')
    opts.losses = true;
  end
  medium = eem_wave.medium(caller, sol, opts);
  neglected = eem_wave.neglected(medium, f, opts);
  conducting = any(medium.fillings(:, 3));
  share = 0.5; % of tol; the eddy currents have the rest
  needed = any(neglected > share * opts.tol) && (~opts.estimate || conducting);
  radiating = medium.may_radiate && any(f > 0);

  span = f;
  if needed || radiating
    band = eem_wave.band(medium, f, opts);
    span = [f, band.ends];
  end
  if opts.losses
    model = eem_line.model(caller, sol, opts, span);
  else
    model = eem_line.lossless(caller, sol);
  end
  line = struct('Rdc', model.Rdc, 'Gdc', zeros(size(model.Rdc)), ...
                'L', eem_line.sum_terms(model.L, model.series, f), ...
                'C', eem_line.sum_terms(model.C, model.shunt, f), ...
                'err', model.err(f), 'leak', zeros(size(f)), 'loose', zeros(size(f)), ...
                'faint', zeros(size(f)));
  line.quasi = struct('L', line.L, 'C', line.C);
  if radiating && ~needed
    neglected = neglected + without_radiation(medium, line, f);
    needed = any(neglected > share * opts.tol);
  end

  if needed
    wave = eem_wave.converge(caller, sol, medium, model, band, opts);
  end
  if needed && ~isfield(wave, 'refused')
    line = eem_wave.apply(line, wave, band, medium, f);
  else
    line.err = line.err + neglected;
    if conducting
      line.Gdc = first_order_conductance(caller, sol, medium);
    end
  end
  if needed && isfield(wave, 'refused')
    warning('eem:accuracy', ...
            ['%s: the modes were not solved, as %s. The line is quasi-TEM, with dielectric ', ...
             'loss to first order, and its relative error may reach %.2g'], ...
            caller, wave.refused, max(neglected));
  else
    warn(caller, line, f, opts);
  end
end

function err = without_radiation(medium, line, f)
  err = zeros(size(f));
  own = f > 0;
  s = 2i * pi * reshape(f(own), 1, 1, []);
  quasi = struct('f', f(own), 'whole_L', line.L(:, :, own) + line.Rdc ./ s, ...
                 'whole_C', line.C(:, :, own));
  err(own) = eem_wave.radiation(medium, quasi);
end

function G = first_order_conductance(caller, sol, medium)
  % Exact in one filling.
  physical = eem_core.constants();
  if size(medium.fillings, 1) == 1
    G = (sol.C + sol.C') / 2 * medium.fillings(3) / (physical.eps0 * medium.fillings(1));
  else
    field = eem_core.gateway('losses', caller, medium.section, sol.tol, zeros(size(medium.er)));
    G = sum(field.dC .* reshape(medium.sigma, 1, 1, []), 3);
  end
end

function warn(caller, line, f, opts)
  heeded = true(size(f));
  if isfield(opts, 'fwarn')
    heeded = f <= opts.fwarn;
  end
  missed = heeded & line.err > opts.tol;
  leaking = heeded & line.leak > opts.tol / 10; % a smaller leak is lost in gamma as a whole
  loose = missed & line.loose > opts.tol / 2;
  radiating = missed & line.faint > opts.tol / 2;
  [worst, k] = max(line.err .* heeded);
  if any(leaking)
    warning('eem:leaky', ...
            ['%s: from %.4g Hz a mode is not bound, and leaks into a slower wave of the ', ...
             'endless layers. The loss includes the leak, and the estimated relative error ', ...
             'reaches %.2g. Grounds that close round the line, such as ''vias'', stop it'], ...
            caller, min(f(leaking)), worst);
  elseif any(loose)
    warning('eem:leaky', ...
            ['%s: from %.4g Hz a mode is not bound to the line: it leaks or spreads into the ', ...
             'wave between the endless planes, which is about as fast. The result has the ', ...
             'planes joined beside the line, and may be off by %.2g. Draw the ''vias'' to ', ...
             'settle it'], caller, min(f(loose)), worst);
  elseif any(radiating)
    warning('eem:leaky', ...
            ['%s: from %.4g Hz a mode leaks into the half-space too faintly to be resolved, ', ...
             'yet enough to matter beside so little other loss. The loss leaves the leak out, ', ...
             'and its relative error may reach %.2g'], caller, min(f(radiating)), worst);
  elseif any(missed)
    warning('eem:accuracy', ...
            ['%s: %d of %d frequencies miss tol = %.2g; the worst is %.4g Hz, with an ', ...
             'estimated relative error of %.2g'], ...
            caller, sum(missed), sum(heeded), opts.tol, f(k), worst);
  end
end
