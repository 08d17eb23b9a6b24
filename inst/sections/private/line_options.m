function [line, opts] = line_options(caller, line, defaults, args)
  %LINE_OPTIONS  Parse a named line's options: its own DEFAULTS and the materials that all share.
  %   LINE holds the checked dimensions. It gains the options that are dimensions too, and so may be
  %   arrays. OPTS gains `metal`, for planes and shields, and `foil`, for traces; see MAKE_METAL.
  defaults.tand = 0;
  opts = metal_defaults(defaults);
  metal = struct('sigma', opts.sigma, 'roughness', opts.roughness, 'material', []);
  foil = metal;
  if ~isempty(args)
    [opts, given] = eem_check.options(caller, opts, args);
    line = with_dimensions(caller, line, opts, given);
    if given.tand
      opts.tand = eem_check.loss_tangent(caller, 'tand', opts.tand);
    end
    if given.sigma || given.roughness || given.mur || given.london || given.huray
      [metal, foil] = metals(caller, opts, given);
    end
    if isfield(opts, 'plating') && given.plating
      opts.plating = check_plating(caller, opts.plating);
    end
    if isfield(opts, 'mask')
      opts.mask = check_mask(caller, opts.mask, line);
    end
  end
  opts.metal = metal;
  opts.foil = foil;
end

function line = with_dimensions(caller, line, opts, given)
  names = {'er', 'gap', 'etch', 'groundwidth', 'vias', 'masktop'};
  rules = {'permittivity', 'positive', 'finite', 'extent', 'extent', 'nonnegative'};
  optional = [0, 1, 0, 0, 1, 1]; % [] leaves these out
  known = isfield(opts, names);
  for k = 1:numel(names)
    if known(k) && given.(names{k})
      value = opts.(names{k});
      if ~(optional(k) && isempty(value) && isnumeric(value))
        line.(names{k}) = eem_check.array(caller, names{k}, value, rules{k});
      end
    end
  end
end

function [metal, foil] = metals(caller, opts, given)
  sides = isfield(opts, 'plating') && isnumeric(opts.roughness) && ~isscalar(opts.roughness);
  if sides
    roughness = eem_check.array(caller, 'roughness', opts.roughness, 'nonnegative');
    if numel(roughness) ~= 2
      error('eem:argument', '%s: roughness is %s, but must be one number or [under over]', ...
            caller, eem_check.describe(roughness));
    end
    opts.roughness = max(roughness);
  end
  metal = check_metal(caller, opts, given, 1);
  foil = metal;
  if sides && roughness(1) ~= roughness(2)
    metal.roughness = roughness(1);
    foil.roughness = roughness(2);
    foil.material.roughness_under = roughness(1);
  end
end

function rows = check_plating(caller, rows)
  rows = eem_check.array(caller, 'plating', rows, 'notnan');
  if isempty(rows)
    rows = zeros(0, 3);
  elseif iscolumn(rows)
    rows = rows.';
  end
  if ~ismatrix(rows) || size(rows, 2) ~= 3
    error('eem:argument', ['%s: plating is %s, but must have a row [thickness sigma mur] for ', ...
                           'each layer, the innermost first'], caller, eem_check.describe(rows));
  end
  eem_check.array(caller, 'the plating''s thickness', rows(:, 1), 'nonnegative');
  eem_check.array(caller, 'the plating''s sigma', rows(:, 2), 'conductivity');
  eem_check.array(caller, 'the plating''s mur', rows(:, 3), 'positive');
  rows = rows(rows(:, 1) > 0, :);
end

function mask = check_mask(caller, given, line)
  mask = [];
  if isnumeric(given) && isempty(given)
    if isfield(line, 'masktop')
      error('eem:argument', ['%s: masktop is a thickness of the mask, so it needs ', ...
                             '''mask'', [thickness er] as well'], caller);
    end
    return
  elseif ~(isnumeric(given) && any(numel(given) == [2, 3]))
    error('eem:argument', '%s: mask is %s, but must be [thickness er] or [thickness er tand]', ...
          caller, eem_check.describe(given));
  end
  mask = [eem_check.array(caller, 'the mask''s thickness', given(1), 'nonnegative'), ...
          eem_check.array(caller, 'the mask''s er', given(2), 'permittivity'), 0];
  if numel(given) == 3
    mask(3) = eem_check.loss_tangent(caller, 'the mask''s tand', given(3), ...
                                     ['The mask is [thickness er tand]; give its thickness ', ...
                                      'over the metal as ''masktop''']);
  end
end
