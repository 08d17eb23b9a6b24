function opts = line_options(caller, defaults, args)
  %LINE_OPTIONS  Parse a named line's options: its own DEFAULTS and the materials that all share.
  %   Checks the materials, and 'er', 'gap' and 'etch' where the line has them.
  defaults.tand = 0;
  opts = parse_options(caller, metal_defaults(defaults), args);
  if isempty(args)
    return
  end
  opts = check_metal(caller, opts);
  opts.tand = check_number(caller, 'tand', opts.tand, 'nonnegative');
  if isfield(opts, 'er')
    opts.er = check_number(caller, 'er', opts.er, 'permittivity');
  end
  if isfield(opts, 'gap') && ~(isnumeric(opts.gap) && isempty(opts.gap))
    opts.gap = check_number(caller, 'gap', opts.gap, 'positive');
  end
  if isfield(opts, 'etch')
    opts.etch = check_number(caller, 'etch', opts.etch, 'nonnegative');
  end
end
