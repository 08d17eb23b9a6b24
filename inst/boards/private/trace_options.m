function opts = trace_options(caller, layers, own, args)
  %TRACE_OPTIONS  Parse the options of a trace on a board, together with the caller's OWN defaults.
  %   planes becomes a row of copper layers' numbers; chosen tells whether the user gave it. Those
  %   that the named lines take and check, and that the user gave, are in the struct `line`.
  passed = {'gap', 'etch', 'masktop', 'sigma', 'roughness', 'huray', 'plating', 'mur', 'london'};
  names = [{'planes', 'slot', 'vias'}, passed];
  for k = 1:numel(names)
    own.(names{k}) = [];
  end
  [opts, given] = eem_check.options(caller, own, args);
  opts.chosen = given.planes && ~(isnumeric(opts.planes) && isempty(opts.planes));
  if opts.chosen
    opts.planes = copper_numbers(caller, 'a plane', opts.planes, layers);
  else
    opts.planes = 1:sum(strcmp({layers.kind}, 'copper'));
  end
  for rule = {'slot', 'positive'; 'vias', 'positive'; 'gap', 'positive'; 'etch', 'finite'
              'masktop', 'nonnegative'}.'
    if ~isempty(opts.(rule{1}))
      opts.(rule{1}) = eem_check.number(caller, rule{1}, opts.(rule{1}), rule{2});
    end
  end
  opts.line = struct();
  for k = 1:numel(passed)
    if ~isempty(opts.(passed{k}))
      opts.line.(passed{k}) = opts.(passed{k});
    end
  end
end
