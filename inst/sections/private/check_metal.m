function metal = check_metal(caller, opts, given, count)
  %CHECK_METAL  Check the options of METAL_DEFAULTS for COUNT pieces; MAKE_METAL takes the result.
  metal = struct('sigma', opts.sigma, 'roughness', 0, 'material', []);
  london = 0;
  if given.london
    london = per_piece(caller, 'london', opts.london, 'nonnegative', count);
  end
  if any(london)
    metal.material.london = london;
    metal.sigma = beside_superconductor(caller, opts.sigma, given.sigma, london, count);
  elseif given.sigma
    metal.sigma = per_piece(caller, 'sigma', opts.sigma, 'conductivity', count);
  end
  if given.roughness
    metal.roughness = per_piece(caller, 'roughness', opts.roughness, 'nonnegative', count);
  end
  if given.mur
    mur = per_piece(caller, 'mur', opts.mur, 'positive', count);
    if any(mur ~= 1)
      metal.material.mur = mur;
    end
  end
  if given.huray
    metal = with_huray(caller, metal, opts.huray, count);
  end
end

function values = per_piece(caller, name, values, rule, count)
  if isnumeric(values) && ~any(numel(values) == [1, count])
    error('eem:argument', '%s: %s is %s, but must be one number%s', ...
          caller, name, eem_check.describe(values), or_each('one', count));
  end
  values = reshape(eem_check.array(caller, name, values, rule), 1, []);
end

function text = or_each(what, count)
  text = ', as the part has one piece';
  if count > 1
    text = sprintf(', or %s for each of the part''s %d pieces', what, count);
  end
end

function sigma = beside_superconductor(caller, sigma, given, london, count)
  if ~given
    sigma = sigma * (london == 0);
    return
  end
  sigma = per_piece(caller, 'sigma', sigma, 'notnan', count);
  k = find(sigma < 0 | (london == 0 & sigma == 0) | (london > 0 & isinf(sigma)), 1);
  if ~isempty(k)
    error('eem:argument', ['%s: sigma of piece %d is %g, but must be above 0, or where london ', ...
                           'is above 0, the finite conductivity of the normal carriers'], ...
          caller, k, sigma(min(k, end)));
  end
end

function metal = with_huray(caller, metal, huray, count)
  huray = eem_check.array(caller, 'huray', huray, 'nonnegative');
  if numel(huray) == 2
    huray = [huray(1), huray(2)];
  elseif ~isequal(size(huray), [count, 2])
    error('eem:argument', '%s: huray is %s, but must be [radius ratio]%s', ...
          caller, eem_check.describe(huray), or_each('such a row', count));
  end
  radius = huray(:, 1).';
  ratio = huray(:, 2).';
  if any(radius == 0 & ratio > 0)
    error('eem:argument', '%s: huray is %s, but its nodules need a radius above 0', ...
          caller, eem_check.describe(huray));
  elseif any(ratio > 0 & metal.roughness > 0)
    error('eem:argument', ['%s: huray and roughness are two models of one surface; give only ', ...
                           'one of them'], caller);
  elseif any(ratio)
    metal.material.huray_radius = radius .* (ratio > 0);
    metal.material.huray_ratio = ratio;
  end
end
