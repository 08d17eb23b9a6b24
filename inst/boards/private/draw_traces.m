function section = draw_traces(caller, stack, w, opts)
  %DRAW_TRACES  The section of traces W wide in a stack from TRACE_STACK, with TRACE_OPTIONS.
  %   A named line draws the copper and mask of each trace's layer; the stack gives the rest.
  faces = cumsum([0, stack.thickness]) - stack.plane(1) * stack.thickness(1);
  [signals, grounds, masks] = deal(cell(1, max(stack.signal)));
  flat = ~isnan(stack.er);
  for number = numel(signals):-1:1
    k = find(stack.signal == number);
    cover = k + stack.facing(k);
    mask = [];
    if cover >= 1 && cover <= numel(flat) && stack.mask(cover)
      mask = [stack.thickness(cover), stack.er(cover), stack.tand(cover)];
      flat(cover) = false;
    end
    base = faces(k + (stack.facing(k) < 0));
    line = eem_check.on_behalf_of(caller, @() named_line(w, base, stack.thickness(k), mask, ...
                                                         stack.facing(k), opts));
    [signals{number}, grounds{number}, masks{number}, plane, sheet] = sorted_parts(line);
  end
  section = [signals{:}, planes(plane, stack, faces), ...
             via_walls(caller, plane, stack, faces, w, opts), grounds{:}, ...
             sheets(sheet, stack, faces, flat), masks{:}];
end

function line = named_line(w, base, t, mask, facing, opts)
  options = opts.line;
  if ~isempty(mask)
    options.mask = mask;
  elseif isfield(options, 'masktop')
    options = rmfield(options, 'masktop');
  end
  options = [fieldnames(options), struct2cell(options)].';
  if isempty(opts.slot)
    line = eem_microstrip(w, base, t, 1, options{:});
  else
    line = eem_cpw(w, opts.slot, base, t, 1, 'backed', true, options{:});
  end
  for k = 1:numel(line) * (facing < 0)
    line(k).shape = mirrored(line(k).shape, base);
    if ~strcmp(line(k).role, 'dielectric')
      line(k).shape.material.inverted = 1; % the base, now on top, keeps its roughness
    end
  end
end

function shape = mirrored(shape, y)
  switch shape.kind
    case 'pieces'
      shape.pieces = cellfun(@(piece) {mirrored(piece, y)}, shape.pieces);
    case 'layer'
      shape.y = 2 * y - shape.y([2 1]);
    case 'rect'
      shape.center(2) = 2 * y - shape.center(2);
    otherwise
      shape.xy(:, 2) = 2 * y - shape.xy(:, 2);
  end
end

function [signals, grounds, mask, plane, substrate] = sorted_parts(line)
  signals = line(strcmp({line.role}, 'signal'));
  grounds = line(strcmp({line.role}, 'ground'));
  endless = arrayfun(@(part) isfield(part.shape, 'y') && any(isinf(part.shape.y)), grounds);
  [plane, grounds] = deal(grounds(endless), grounds(~endless));
  dielectrics = line(strcmp({line.role}, 'dielectric'));
  [substrate, mask] = deal(dielectrics(1), dielectrics(2:end));
end

function parts = planes(plane, stack, faces)
  rows = find(stack.plane);
  parts = plane(ones(size(rows)));
  for k = 1:numel(rows)
    parts(k).shape.y = faces(rows(k) + [0 1]);
  end
end

function parts = via_walls(caller, plane, stack, faces, w, opts)
  [rows, widest] = via_fence(stack, opts);
  parts = plane([]);
  if isempty(rows)
    return
  elseif w > widest + 4 * eps(opts.vias)
    error('eem:geometry', ['%s: vias is %g, which leaves room for a width of %g, but w is %g; ', ...
                           'it is measured from the middle of the line'], ...
          caller, opts.vias, max(0, widest), w);
  end
  parts = plane([1 1]);
  for side = 1:2
    parts(side).shape.y = faces([rows(1) + 1, rows(end)]);
    parts(side).shape.x = sort((2 * side - 3) * [opts.vias, Inf]);
  end
end

function parts = sheets(sheet, stack, faces, flat)
  % Neighbours of one material become one layer.
  flat = find(flat & stack.thickness > 0);
  differs = diff(stack.er(flat)) ~= 0 | diff(stack.tand(flat)) ~= 0;
  [from, to] = deal(flat([true, differs]), flat([differs, true]));
  parts = sheet(ones(size(from)));
  for k = 1:numel(from)
    parts(k).shape.y = faces([from(k), to(k) + 1]);
    parts(k).er = stack.er(from(k));
    parts(k).tand = stack.tand(from(k));
  end
end
