function model = model(caller, sol, opts, ~)
  %MODEL  Solve the field once for all that the losses need at any frequency.
  %   Per metre, and with s = j*w, the line has Z = Rdc + s*L(s) and Y = s*C(s). MODEL holds Rdc,
  %   the lossless L and C, and the lists `series` and `shunt` of what the losses add to them.
  %   Each row of a list is {matrix, @(s) factor}; see EEM_LINE.SUM_TERMS.
  %   MODEL.err(F) is a row: the estimated relative error of R and L.

  model = eem_line.lossless(caller, sol);
  parts = check_materials(caller, sol.section);
  metal = ~strcmp({parts.role}, 'dielectric');
  if all(isinf([parts(metal).sigma])) && ~any([parts(~metal).tand])
    return
  end

  model.err = @(f) NaN(1, numel(f));
  solid = filled_at_dc(parts);
  % The skin integrals err by up to five times tol, and are to hold to 1e-4.
  field = eem_core.gateway('losses', caller, parts, min(max(sol.tol, 1e-6), 1e-5), double(solid));
  eem_check.unedited(caller, sol, field);
  eem_check.accuracy(caller, field.err, 1e-4);
  [model.Rdc, model.series] = eem_metal.estimate(caller, parts, field, solid, opts.wall);

  % In place of eps0, so that G = w*C*tand holds for any method and any 'eta0'.
  farads = trace(model.C) / trace(field.C);
  model.shunt = eem_wave.dielectric_terms(caller, parts, farads * field.dC, opts);
end

function solid = filled_at_dc(parts)
  % Lossy signals; and the grounds, if all of them are lossy and finite.
  roles = {parts.role};
  solid = isfinite([parts.sigma]) & ~strcmp(roles, 'dielectric');
  shields = strcmp(roles, 'shield');
  grounds = strcmp(roles, 'ground') | shields;
  layers = arrayfun(@(part) strcmp(part.shape.kind, 'layer'), parts(grounds));
  solid(grounds) = all(solid(grounds)) && ~any(shields) && ~any(layers);
end

function parts = check_materials(caller, parts)
  rules = {'er', 'permittivity'
           'tand', 'nonnegative'
           'sigma', 'conductivity'
           'roughness', 'nonnegative'};
  if ~all(isfield(parts, rules(:, 1)))
    error('eem:argument', '%s: each part of sol.section must have the fields %s', ...
          caller, eem_check.quoted_list(rules(:, 1)));
  end
  for k = 1:numel(parts)
    for r = 1:size(rules, 1)
      name = rules{r, 1};
      parts(k).(name) = eem_check.number(caller, sprintf('%s of part %d', name, k), ...
                                         parts(k).(name), rules{r, 2});
    end
  end
end
