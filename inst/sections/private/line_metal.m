function parts = line_metal(role, shapes, opts)
  %LINE_METAL  A row of metal parts of one role, from a cell array of shapes and LINE_OPTIONS.
  parts = cell(size(shapes));
  for k = 1:numel(shapes)
    parts{k} = make_part('', role, shapes{k}, 1, 0, opts.sigma, opts.roughness);
  end
  parts = [parts{:}];
end
