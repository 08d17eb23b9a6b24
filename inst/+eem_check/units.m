function warned = units(caller, section)
  %UNITS  Warn if SECTION is far larger than lines of its kind, as when mm are typed as metres.
  %   Real large lines are thin metal in air: a wire over the earth, a feeder, a TEM cell. So the
  %   signs of a slip are thick metal, or a large signal that rests on a solid dielectric.

  [pieces, section] = eem_check.pieces(caller, section);
  outlines = eem_core.gateway('outline', caller, section);
  roles = {pieces.role};
  shielded = any(strcmp(roles, 'shield'));
  evidence = '';
  signals = find(strcmp(roles, 'signal'));
  for k = 1:numel(signals)
    evidence = oversize(pieces, outlines, signals(k), shielded);
    if ~isempty(evidence)
      warning('eem:units', ['%s: lengths must be in metres, but this line has %s. If they are ', ...
                            'in mm, multiply each by 1e-3 (mil: 25.4e-6) and solve again. If ', ...
                            'it is really so large, call warning(''off'', ''eem:units'')'], ...
              caller, evidence);
      break
    end
  end
  warned = ~isempty(evidence);
end

function evidence = oversize(pieces, outlines, signal, shielded)
  % Each limit, in metres, lies between the largest real line of a kind and the smallest ordinary
  % one typed in mm.
  thickest_metal = 0.25; % a 14-inch feeder's inner tube is 0.15; a 1 mm air line's pin 0.43
  widest_core = 0.12; % a 400 kV cable's core is 0.07; a 36 AWG coax's 0.15
  widest_trace = 0.04; % a trace on a thick board is 0.01; a fine one 0.05
  thickest_laminate = 0.02; % a thick board is 0.01; a flex film 0.025
  widest_bar = 0.5; % a bus bar is up to 0.3; a stripline in air seldom under 0.5
  thickest_sheet = 0.011; % an open test stripline is sheet metal; 1/3 oz foil is 0.012
  least_solid_er = 1.5; % foams and spaced supports are below, and PTFE is 2.1

  evidence = '';
  [box, width, thickness] = measure(pieces(signal).shape, outlines(signal));
  if thickness > thickest_metal
    evidence = sprintf('a signal %.3g m thick', thickness);
    return
  elseif width > widest_bar && thickness > thickest_sheet && ~shielded
    evidence = sprintf('a signal %.3g m wide and %.3g m thick', width, thickness);
    return
  elseif width <= widest_trace
    return
  end
  flat = ~strcmp(pieces(signal).shape.kind, 'circle');
  for k = 1:numel(pieces)
    if strcmp(pieces(k).role, 'dielectric') && pieces(k).er >= least_solid_er
      [around, ~, depth] = measure(pieces(k).shape, outlines(k));
      board = flat && strcmp(pieces(k).shape.kind, 'layer') && (isfinite(depth) || ~shielded);
      if depth >= thickest_laminate && (board || width > widest_core) && rests_on(box, around)
        evidence = sprintf('a signal %.3g m wide on a solid dielectric', width);
        return
      end
    end
  end
end

function [box, width, thickness] = measure(shape, outline)
  % BOX is [left bottom; right top].
  if strcmp(shape.kind, 'layer')
    box = sort(double([shape.x(:), shape.y(:)]));
    sides = diff(box);
  else
    box = [min(outline.xy); max(outline.xy)];
    [areas, lengths] = cellfun(@area_and_length, [{outline.xy}, reshape(outline.holes, 1, [])]);
    % The last is a wire's diameter, and stays small for sheet metal that is bent or turned.
    sides = [diff(box), 4 * (areas(1) - sum(areas(2:end))) / sum(lengths)];
  end
  width = max(sides);
  thickness = min(sides);
end

function [enclosed, around] = area_and_length(xy)
  z = complex(xy(:, 1) - xy(1), xy(:, 2) - xy(1, 2));
  next = z([2:end, 1]);
  enclosed = abs(imag(z' * next)) / 2;
  around = sum(abs(next - z));
end

function touching = rests_on(box, around)
  % Along the whole of the signal's longer side, so that a post or a test object does not count.
  [width, along] = max(diff(box));
  slack = 0.01 * width;
  overlap = min(box(2, :), around(2, :)) - max(box(1, :), around(1, :));
  touching = overlap(along) >= width - slack && overlap(3 - along) >= -slack;
end
