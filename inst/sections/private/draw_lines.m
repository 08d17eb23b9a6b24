function section = draw_lines(caller, draw, line, opts)
  %DRAW_LINES  A named line's section, or a cell array of them if its dimensions hold arrays.
  %   DRAW(CALLER, LINE, OPTS) takes the dimensions as columns, and returns a row of parts for each.
  values = struct2cell(line);
  if all(cellfun('prodofsize', values) == 1)
    section = draw(caller, line, opts);
    return
  end
  names = fieldnames(line);
  shape = common_size(caller, names, values);
  table = zeros(prod(shape), numel(values));
  for k = 1:numel(values)
    table(:, k) = reshape(values{k} + zeros(shape), [], 1);
  end
  [~, ~, kinds] = unique(kinds_of(cell2struct(num2cell(table, 1), names, 2), table, opts), 'rows');
  section = cell(shape);
  for kind = 1:max(kinds)
    alike = kinds == kind;
    parts = draw(caller, cell2struct(num2cell(table(alike, :), 1), names, 2), opts);
    section(alike) = mat2cell(parts, ones(size(parts, 1), 1), size(parts, 2));
  end
end

function kinds = kinds_of(line, table, opts)
  % Lines are drawn together if they agree in all that decides which shapes they have.
  kinds = double([table == 0, isinf(table), line.er == 1]);
  if isfield(line, 'masktop')
    rise = line.t + sum(opts.plating(:, 1)) + line.masktop - opts.mask(1);
    % A dip's shapes depend on each line's widths too, so such lines are drawn one by one.
    kinds = [kinds, (rise > 0) - (rise < 0) .* (1:numel(rise)).'];
  end
end

function shape = common_size(caller, names, values)
  most_lines = 250000; % a grid of 500 by 500, whose sections take about 1 GB
  shape = ones(1, max(cellfun('ndims', values)));
  for k = 1:numel(values)
    own = [size(values{k}), ones(1, numel(shape) - ndims(values{k}))];
    if isempty(values{k})
      error('eem:argument', '%s: %s is empty, but must be one number or an array of them', ...
            caller, names{k});
    elseif any(own ~= shape & own ~= 1 & shape ~= 1)
      error('eem:argument', ['%s: %s has the size %s, which does not go with the size %s of ', ...
                             'the arrays before it; along each dimension, sizes must agree ', ...
                             'or be 1'], caller, names{k}, mat2str(own), mat2str(shape));
    end
    shape = max(shape, own);
  end
  if prod(shape) > most_lines
    error('eem:tooLarge', '%s: the arrays make %.0f lines; the limit is %d in one call', ...
          caller, prod(shape), most_lines);
  end
end
