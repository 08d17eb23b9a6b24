function model = model(caller, sol, opts, f)
  %MODEL  The quasi-TEM line, from the least to the greatest of the frequencies F.
  %   Per metre, and with s = j*w, the line has Z = Rdc + s*L(s) and Y = s*C(s). MODEL holds Rdc,
  %   the lossless L and C, and the lists `series` and `shunt` of what the losses add to them.
  %   Each row of a list is {matrix, @(s) factor}; see EEM_LINE.SUM_TERMS.
  %   MODEL.err(F) is a row: the estimated relative error of R and L, or NaN for the estimate.

  model = eem_line.lossless(caller, sol);
  unknown = @(f) NaN(1, numel(f));
  if opts.estimate
    model.err = unknown;
  end
  [pieces, section] = eem_check.pieces(caller, sol.section);
  metal = ~strcmp({pieces.role}, 'dielectric');
  lossy = metal & isfinite([pieces.sigma]);
  if ~any(lossy) && ~any([pieces(~metal).tand])
    return
  end

  rough = lossy & any([pieces.roughness; pieces.roughness_under; vertcat(pieces.huray)'], 1);
  field = static_field(caller, sol, pieces, section, opts, any(rough));
  require_thickness(caller, pieces, field.skin, lossy);
  if any(lossy) && ~opts.estimate
    try
      [model.Rdc, model.series, smooth] = eem_metal.eddy(caller, sol, section, f, opts);
      model.err = @(f) smooth(f) + any(rough) * skin_error(field.err);
    catch problem
      warn_of_fall_back(problem);
      opts.estimate = true;
      model.err = unknown;
      field = static_field(caller, sol, pieces, section, opts, any(rough));
    end
  end
  if opts.estimate
    [model.Rdc, model.series] = eem_metal.estimate(caller, pieces, field, opts.wall);
  end
  model.series = [model.series; eem_metal.roughness(caller, pieces, field, rough, opts.foil)];

  % In place of eps0, so that G = w*C*tand holds for any method and any 'eta0'.
  farads = trace(model.C) / trace(field.C);
  model.shunt = eem_wave.dielectric_terms(caller, pieces, farads * field.dC, opts);
end

function field = static_field(caller, sol, pieces, section, opts, rough)
  % The estimate is to hold to 1e-4 under a thin skin. Beside the eddy currents, the field's
  % integrals get a tenth of tol; with none of them wanted, it only has to show that SOL is whole.
  solid = zeros(size(pieces));
  if opts.estimate
    solid = double(eem_metal.filled_at_dc(pieces));
    tol = min(max(sol.tol, 1e-6), 1e-5);
  elseif rough || any([pieces.tand])
    tol = max(min(opts.tol / skin_error(10), 1e-5), 1e-9);
  else
    tol = 1e-4;
  end
  field = eem_core.gateway('losses', caller, section, tol, solid);
  eem_check.unedited(caller, sol, field);
  if opts.estimate
    eem_check.accuracy(caller, field.err, 1e-4);
  end
end

function err = skin_error(err)
  % The integrals over the surface err by up to five times what C does.
  err = 5 * err;
end

function require_thickness(caller, pieces, skin, lossy)
  unbounded = reshape(any(any(~isfinite(skin), 1), 2), 1, []);
  k = find(lossy & unbounded, 1);
  if ~isempty(k)
    error('eem:noThickness', ['%s: %s has no thickness, so its loss is not finite; ', ...
                              'give it a thickness, or ''sigma'', Inf to leave its loss out'], ...
          caller, pieces(k).label);
  end
end

function warn_of_fall_back(problem)
  % The section itself has been solved, so a fault in its geometry comes from 'wall'.
  if ~any(strcmp(problem.identifier, {'eem:tooLarge', 'eem:singular', 'eem:geometry'}))
    rethrow(problem);
  end
  warning('eem:accuracy', ['%s, so R and L are those of ''method'', ''estimate'', ', ...
                           'which can be far off'], problem.message);
end
