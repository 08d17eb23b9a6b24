function scene = plot_scene(request)
  %PLOT_SCENE  What EEM_PLOT is to draw, in the section's lengths, with points as complex numbers.
  %     window, unit, parts, title
  %     map      values on a grid of pixels that fills the window, or []
  %     curves   z (NaN between pieces), colour, marker, width of line or marker, on_top of metal
  %     colours  limits, table, label, and ticks with their texts; [] if nothing is coded in colour
  margin = 0.04; % as round a shield
  overhang = 0.01; % puts the cut edges of parts out of sight
  parts = plot_outlines(request.section);
  window = request.window;
  if isempty(window) && isempty(parts)
    e = request.electrodes;
    window = bounding_box(complex(e.x, e.y) + e.radius .* [1 + 1i, -1 - 1i]);
    window = grown(window, margin);
  elseif isempty(window)
    window = plot_window(parts, request.what, skin_depths(parts, max([0, request.frequency])));
  end
  scene = struct('what', request.what, 'window', window, 'title', '', 'map', [], 'colours', [], ...
                 'unit', plot_unit(request.unit, window), 'colorbar', request.colorbar);
  scene.parts = clip_parts(parts, grown(window, overhang));
  scene.curves = curve([], [0 0 0], 1);
  scene.curves(1) = [];
  if ~isempty(request.sol)
    scene.title = impedance_title(request);
  end

  switch request.what
    case 'geometry'
      scene = geometry_view(scene);
    case 'potential'
      scene = potential_view(scene, request);
    case 'field'
      scene = field_view(scene, request);
    case 'charge'
      scene = charge_view(scene, request);
    case 'current'
      scene = current_view(scene, request);
    case 'mode'
      scene = mode_view(scene, request);
    case 'electrodes'
      scene = electrodes_view(scene, request.electrodes);
  end
end

function scene = geometry_view(scene)
  [er, tints] = dielectric_tints(scene.parts);
  if ~isempty(er)
    scene.colours = struct('limits', [0.5, numel(er) + 0.5], 'table', tints, ...
                           'label', 'relative permittivity', 'ticks', 1:numel(er), ...
                           'texts', {number_texts(er)});
  end
end

function scene = potential_view(scene, request)
  z = pixel_centres(scene.window);
  [V, ~, metal] = field_at(request, z);
  limits = given_or(request.limits, [min([0; request.volts]), max([0; request.volts])]);
  [scene.colours, scene.map] = colour_scale(V, limits, false, 'potential', 'V');
  levels = linspace(limits(1), limits(2), given_or(request.lines, 9) + 2);
  levels = levels(2:end - 1);
  % Rounding would draw the level of any metal all over that metal's surroundings.
  on_metal = any(abs(levels - [0; unique(V(metal))]) < picture_tol() * diff(limits), 1);
  levels = levels + 10 * picture_tol() * diff(limits) * on_metal;
  if diff(limits) > 0
    scene.curves = curve(level_curves(z, V, levels), ink(), 0.75);
  end
end

function scene = field_view(scene, request)
  z = pixel_centres(scene.window);
  [~, E, metal] = field_at(request, z);
  E(~isfinite(E)) = 0;
  E = into_metal(E / scene.unit.metres, metal);
  coloured = 0.998; % all but some 300 pixels, at the corners
  [limits, logarithmic] = magnitude_limits(request, abs(E(~metal)), coloured);
  [scene.colours, scene.map] = colour_scale(abs(E), limits, logarithmic, 'field strength', ...
                                            per_length(scene, 'V', ''));
  lines = field_lines(scene, z, E, metal, @(at) flux_density(request, at), ...
                      given_or(request.lines, 32));
  scene.curves = curve(lines, ink(), 0.75);
end

function scene = charge_view(scene, request)
  k = eem_core.constants();
  [map, density, marks] = surface_charge(request.section, request.volts, ...
                                         pixel_centres(scene.window), scene.window, ...
                                         @(at) metal_at(request, at), given_or(request.lines, 20));
  coulombs = k.eps0 / scene.unit.metres;
  coloured = 0.99; % of the surface: all but a few pixels at each corner
  [limits, logarithmic] = magnitude_limits(request, coulombs * density, coloured);
  [scene.colours, scene.map] = colour_scale(coulombs * map, limits, logarithmic, ...
                                            '|surface charge|', per_length(scene, 'C', '^2'));
  scene.curves = curve(marks, ink(), 1, true);
end

function scene = current_view(scene, request)
  z = pixel_centres(scene.window);
  request.volts = request.amps;
  [J, shown, scene.title] = current_map(request, scene.parts, z, scene.window, ...
                                        metal_at(request, z));
  coloured = 0.998; % as for the field
  [limits, logarithmic] = magnitude_limits(request, J(shown), coloured);
  [colours, map] = colour_scale(J, limits, logarithmic, 'current density', 'A/m^2');
  % gnuplot has no transparent pixels, so the foot of the scale is white, for all but metal.
  [white, palest] = deal(4, 36); % rows: one of the shortest colour map; one that differs from white
  rows = size(colours.table, 1);
  colours.table = [ones(white, 3); colours.table(round(linspace(palest, rows, rows - white)), :)];
  map = max(map, colours.limits(1) + diff(colours.limits) * (white + 1) / rows);
  map(~shown) = colours.limits(1);
  [scene.colours, scene.map] = deal(colours, map);
end

function scene = mode_view(scene, request)
  mode = request.mode;
  z = pixel_centres(scene.window);
  [psi, ~, ~, inside] = eem_mode_field(mode, real(z), imag(z));
  names = {'E_z', 'H_z'};
  label = [names{1 + strcmpi(mode.kind, 'TE')}, ' over its peak'];
  psi = into_metal(psi, ~inside) / max([abs(psi(:)); realmin]);
  [scene.colours, scene.map] = colour_scale(psi, given_or(request.limits, [-1 1]), false, ...
                                            label, '');

  % Chosen by eye: arrows neither touch nor shrink to dots, and corners do not set their scale.
  arrows = struct('count', 330, 'unclipped', 0.9, 'weakest', 0.08, 'length', 0.8, 'head', 0.35);
  [z, spacing] = pixel_centres(scene.window, arrows.count);
  [~, Ex, Ey] = eem_mode_field(mode, real(z), imag(z));
  E = complex(Ex(:), Ey(:));
  top = quantiles(abs(E(E ~= 0)), arrows.unclipped);
  shown = abs(E) > arrows.weakest * top;
  half = arrows.length / 2 * spacing * E(shown) ./ max(abs(E(shown)), top);
  z = z(shown);
  z = z(:);
  shafts = [z - half, z + half, NaN(size(z))].';
  heads = arrow_heads(z + half, arrows.head * 2 * half);
  scene.curves = curve([shafts(:); heads], ink(), 0.75);

  if isempty(scene.unit.name)
    scene.title = sprintf('%s mode, k_c = %.4g', mode.kind, mode.kc);
  else
    fc = mode.fc / scene.unit.metres;
    [factor, prefix] = si_prefix(fc);
    bound = repmat('above ', 1, double(mode.mixed));
    scene.title = sprintf('%s mode, cut-off %s%.4g %sHz', mode.kind, bound, fc / factor, prefix);
  end
end

function scene = electrodes_view(scene, e)
  colours = {[0.15 0.2 0.3], [0.75 0.35 0.05]};
  large = e.radius > box_size(scene.window) / 500; % a pixel of a default figure
  centres = complex(e.x, e.y);
  for inner = [false true]
    own = (e.conductor == 1) == inner;
    rings = (centres + e.radius .* [exp(2i * pi * (0:24) / 24), NaN]).';
    rings = rings(:, own & large);
    scene.curves(end + 1) = curve(rings(:), colours{1 + inner}, 1.25, true);
    scene.curves(end + 1) = curve(centres(own & ~large), colours{1 + inner}, 2, true, 'o');
  end
  scene.title = sprintf('%d equivalent electrodes', numel(e.x));
end

function [V, E, metal, er] = field_at(request, z)
  [V, Ex, Ey, part] = eem_core.gateway('field', 'eem_plot', request.section, picture_tol(), ...
                                       request.volts, real(z), imag(z));
  E = complex(Ex, Ey);
  is_metal = [false, ~strcmpi({request.section.role}, 'dielectric')];
  metal = reshape(is_metal(part + 1), size(z));
  er = [1, cellfun(@double, {request.section.er})];
  er = reshape(er(part + 1), size(z));
end

function metal = metal_at(request, z)
  [~, ~, metal] = field_at(request, z);
end

function D = flux_density(request, z)
  [~, E, ~, er] = field_at(request, z);
  D = er .* E;
end

function [z, spacing] = pixel_centres(window, count)
  if nargin < 2
    count = 1.5e5; % about the pixels in the axes of a default figure
  end
  [~, sides] = box_size(window);
  longest_row = 2000; % a wide screen
  counts = min(longest_row, max(2, 2 * round(sqrt(count * sides ./ sides([2 1])) / 2)));
  steps = sides ./ counts;
  spacing = min(steps);
  z = (window(1) + steps(1) * (0.5:counts(1))) + 1i * (window(3) + steps(2) * (0.5:counts(2)).');
end

function values = into_metal(values, metal)
  % Pixels that the metal covers only in part take their neighbours' value, or edges look ragged.
  for pass = 1:2
    known = conv2(double(~metal), ones(3), 'same');
    sums = conv2(values .* ~metal, ones(3), 'same');
    rim = metal & known > 0;
    values(rim) = sums(rim) ./ known(rim);
    metal(rim) = false;
  end
end

function z = level_curves(pixels, values, levels)
  z = [];
  if isempty(levels)
    return
  end
  % A single level would be read as a count. Pixel numbers keep their digits far from the origin.
  found = contourc(values, [levels, levels(isscalar(levels))]);
  step = pixels(2, 2) - pixels(1, 1);
  z = (pixels(1) + complex(real(step) * (found(1, :) - 1), imag(step) * (found(2, :) - 1))).';
  header = 1;
  while header <= numel(z)
    z(header) = NaN;
    header = header + found(2, header) + 1;
  end
end

function [limits, logarithmic] = magnitude_limits(request, values, share)
  % The peak at a sharp corner is unbounded, so the colours span only a SHARE of the VALUES.
  noise = 10 * picture_tol() * max(values);
  faintest = 0.02; % a share left below a logarithmic scale, since a field may have zeros
  contrast = 8; % top over median, past which a linear map looks blank
  widest = 100; % two decades keep the colours apart
  levels = quantiles(values(values > noise), [faintest, 1 / 2, share]);
  concentrated = levels(3) > contrast * levels(2) && all(request.limits > 0);
  logarithmic = strcmp(request.scale, 'log') || (strcmp(request.scale, 'auto') && concentrated);
  top = levels(3) + (levels(3) == 0);
  bottom = logarithmic * min(top / 2, max(levels(1), top / widest));
  limits = given_or(request.limits, [bottom, top]);
end

function levels = quantiles(values, shares)
  values = [0; sort(values(:))];
  levels = values(1 + ceil(shares * (numel(values) - 1)));
end

function c = curve(z, colour, width, on_top, marker)
  c = struct('z', z, 'colour', colour, 'width', width, 'on_top', nargin > 3 && on_top, ...
             'marker', 'none');
  if nargin > 4
    c.marker = marker;
  end
end

function colour = ink()
  colour = [0.08 0.1 0.16];
end

function value = given_or(value, default)
  if isempty(value)
    value = default;
  end
end

function name = per_length(scene, name, power)
  if isempty(scene.unit.name)
    name = [name, '/length', power];
  else
    name = [name, '/m', power];
  end
end

function text = impedance_title(request)
  % A pair that is driven in its odd or even mode names only that mode's impedance.
  [sol, volts] = deal(request.sol, request.volts);
  text = '';
  if isfield(sol, 'Z0') && isscalar(sol.Z0) && isfinite(sol.Z0)
    text = sprintf('Z_0 = %#.4g \\Omega', sol.Z0);
  elseif all(isfield(sol, {'Zodd', 'Zeven'})) && isscalar(sol.Zodd) && isfinite(sol.Zodd)
    driven = isnumeric(volts) && numel(volts) == 2 && any(volts);
    if driven && abs(sum(volts)) < 1e-6 * abs(volts(1))
      text = sprintf('odd mode, Z_{diff} = %#.4g \\Omega', 2 * sol.Zodd);
    elseif driven && abs(diff(volts)) < 1e-6 * abs(volts(1))
      text = sprintf('even mode, Z_{even} = %#.4g \\Omega', sol.Zeven);
    else
      text = sprintf('Z_{odd} = %#.4g \\Omega,  Z_{even} = %#.4g \\Omega', sol.Zodd, sol.Zeven);
    end
  end
end
