function [map, shown, title] = current_map(request, parts, pixels, window, metal)
  %CURRENT_MAP  The size of the current density at the PIXELS of a WINDOW, for the view 'current'.
  %   SHOWN marks the pixels of METAL, and those of the bands that stand for what is too thin to
  %   see: a skin, or a flat trace. The TITLE then says so.
  width = box_size(window) / 70; % of a band: as for the charge
  parts = parts(~strcmp({parts.role}, 'dielectric') & ~cellfun('isempty', {parts.z}));
  depths = skin_depths(parts, request.frequency);
  thickness = arrayfun(@thickness_of, parts);
  % Under two or three pixels, the outline would hide them.
  skin = any(depths > 0 & depths < width / 3);
  flat = parts(depths > 0 & thickness < width / 2);

  surface = eem_core.gateway('surface', 'eem_plot', request.section, picture_tol(), request.amps);
  just_inside = min([depths(depths > 0), thickness(thickness > 0), width]) / 100; % costs 1 % of J
  [beneath, near] = under_surface(surface, just_inside, window);
  near = near & (skin || ~isempty(flat));
  z = [pixels(metal); beneath(near)];
  J = abs(eem_metal.current('eem_plot', request.sol, request.frequency, request.amps, ...
                            real(z), imag(z), request.line));
  shown = metal;
  shown(metal) = isfinite(J(1:nnz(metal))); % not beyond a 'wall'
  J(~isfinite(J)) = 0;
  map = zeros(size(pixels));
  map(metal) = J(1:nnz(metal));

  if any(near)
    values = zeros(size(near));
    values(near) = J(nnz(metal) + 1:end);
    band = surface_band(surface, values, pixels, window, width);
    widened = metal & skin;
    for part = as_row(flat)
      around = find(in_box(pixels, part.box + width * [-1 1 -1 1]) & band > 0);
      widened(around(rim_distances(pixels(around), part) <= width)) = true;
    end
    widened = widened & band > 0;
    map(widened) = max(map(widened), band(widened));
    shown = shown | widened;
  end
  named = strcmp({parts.role}, 'signal') & depths > 0;
  title = describe(request.frequency, depths(named | ~any(named)), skin, ~isempty(flat));
end

function thickness = thickness_of(part)
  % Twice the area over the perimeter, which for a sheet is its thickness however it is bent.
  if strcmp(part.role, 'shield') || any(isinf(part.box))
    thickness = min(diff(part.box(1:2)), diff(part.box(3:4))) / ~strcmp(part.role, 'shield');
    return
  end
  loops = [{part.z}, part.holes];
  sides = @(z) z([2:end, 1]) - z;
  loops = loops(~cellfun('isempty', loops));
  thickness = sum(cellfun(@(z) sum(imag(conj(z - z(1)) .* sides(z))), loops)) / ...
              sum(cellfun(@(z) sum(abs(sides(z))), loops));
end

function [z, near] = under_surface(surface, depth, window)
  z = complex(surface.x, surface.y);
  z(isnan(surface.x)) = NaN;
  steps = [[NaN; diff(z)], [diff(z); NaN]];
  steps(isnan(steps)) = 0;
  near = in_box(z, grown(window, 1));
  z = z - 1i * depth * sign(sum(sign(steps), 2));
end

function text = describe(f, depths, skin, flat)
  text = 'direct current';
  if f > 0
    [factor, prefix] = si_prefix(f);
    text = sprintf('%.4g %sHz', f / factor, prefix);
  end
  depth = min(depths(depths > 0 & isfinite(depths)));
  if ~isempty(depth)
    [factor, prefix] = si_prefix(depth);
    text = sprintf('%s, skin depth %.3g %sm', text, depth / factor, prefix);
  end
  if skin
    text = [text, ' (drawn thicker)'];
  elseif flat
    text = [text, ' (thin metal drawn thicker)'];
  end
end
