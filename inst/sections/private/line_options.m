function opts = line_options(caller, defaults, args)
  %LINE_OPTIONS  Parse a named line's options: its own DEFAULTS and the materials that all share.
  %   Checks the materials, and 'er', 'gap' and 'etch' where the line has them.
  defaults.tand = 0;
  opts = eem_check.options(caller, metal_defaults(defaults), args);
  if isempty(args)
    return
  end
  opts = check_metal(caller, opts);
  opts.tand = eem_check.number(caller, 'tand', opts.tand, 'nonnegative');
  if isfield(opts, 'er')
    opts.er = eem_check.number(caller, 'er', opts.er, 'permittivity');
  end
  if isfield(opts, 'gap') && ~(isnumeric(opts.gap) && isempty(opts.gap))
    opts.gap = eem_check.number(caller, 'gap', opts.gap, 'positive');
  end
  if isfield(opts, 'etch')
    opts.etch = eem_check.number(caller, 'etch', opts.etch, 'nonnegative');
  end
end
