function opts = trace_options(caller, layers, own, args)
  %TRACE_OPTIONS  Parse the options of a trace on a board, together with the caller's OWN defaults.
  %   planes becomes a row of copper layers' numbers; chosen tells whether the user gave it. Those
  %   that the named lines take and check, and that the user gave, are in the struct `line`.
  passed = {'gap', 'etch', 'masktop', 'sigma', 'roughness', 'huray', 'plating', 'mur', 'london'};
  for name = [{'planes', 'slot'}, passed]
    own.(name{1}) = [];
  end
  [opts, given] = eem_check.options(caller, own, args);
  opts.chosen = given.planes && ~(isnumeric(opts.planes) && isempty(opts.planes));
  if opts.chosen
    opts.planes = copper_numbers(caller, 'a plane', opts.planes, layers);
  else
    opts.planes = 1:sum(strcmp({layers.kind}, 'copper'));
  end
  for name = {'slot', 'gap'}
    if ~isempty(opts.(name{1}))
      opts.(name{1}) = eem_check.number(caller, name{1}, opts.(name{1}), 'positive');
    end
  end
  if ~isempty(opts.etch)
    opts.etch = eem_check.number(caller, 'etch', opts.etch, 'finite');
  end
  opts.line = struct();
  for name = passed
    if ~isempty(opts.(name{1}))
      opts.line.(name{1}) = opts.(name{1});
    end
  end
end
