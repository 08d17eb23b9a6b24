function [section, options, exact] = random_lossy_line(seed)
  %RANDOM_LOSSY_LINE  A section of real metals, about a millimetre across, the same for one seed.
  %   OPTIONS are for EEM_RLGC. Two in five have a series impedance EXACT(F); else that is empty.
  restore = seeded_random(seed); %#ok<NASGU>
  options = {};
  exact = [];
  wall = log_uniform(1e-6, 1e-3);
  switch mod(seed, 5)
    case 0
      [section, exact] = random_rings(wall);
      options = {'wall', wall};
    case 1
      [d, gap, sigma] = deal(log_uniform(1e-5, 1e-2), log_uniform(0.1, 5), log_uniform(1e6, 6e7));
      center = d * (1 + gap) * exp(2i * pi * rand());
      section = [eem_signal(eem_circle(d / 2), 'sigma', sigma), ...
                 eem_ground(eem_circle(d / 2, 'center', [real(center), imag(center)]), ...
                            'sigma', sigma)];
      exact = @(f) 2 * wire_impedance(d, d * gap / 2, sigma, f);
    case 2
      section = random_trace();
    otherwise
      section = random_section(5 * seed + 1, false, mod(seed, 5) == 4);
      section = arrayfun(@with_random_metal, moved_section(section, 1e-3 * eye(2)));
  end
  if isempty(exact) && rand() < 0.5
    options = {'wall', wall};
  end
end

function [sigma, mur] = random_metals(count)
  sigma = 1e6 * 60.^rand(1, count);
  mur = 300.^(rand(1, count) .* (rand(1, count) < 0.3));
end

function [section, exact] = random_rings(wall)
  % A clad wire, a floating tube and a shield.
  radii = cumsum(1e-3 * 300.^-rand(1, 5));
  [sigma, mur] = random_metals(6);
  sigma([3 5]) = 0;
  circles = arrayfun(@eem_circle, radii, 'UniformOutput', false);
  section = [eem_signal(circles([2 1]), 'sigma', sigma([2 1]), 'mur', mur([2 1])), ...
             eem_floating(eem_hollow(circles{4}, circles{3}), 'sigma', sigma(4), 'mur', mur(4)), ...
             eem_shield(circles{5}, 'sigma', sigma(6), 'mur', mur(6))];
  exact = @(f) ring_impedance([radii, radii(5) + wall], sigma, mur, zeros(1, 6), f);
end

function section = random_trace()
  [w, h] = deal(log_uniform(2e-5, 2e-3), log_uniform(2e-5, 1e-3));
  t = min(w, h) * log_uniform(0.01, 0.5);
  options = {'etch', t * (rand() - 0.3)};
  if rand() < 0.4
    [sigma, mur] = random_metals(1);
    options = [options, {'plating', [t * log_uniform(0.003, 0.2), sigma, mur]}];
  elseif rand() < 0.3
    options = [options, {'london', t * log_uniform(0.1, 3), 'sigma', log_uniform(1e4, 1e7)}];
  end
  switch randi(3)
    case 1
      section = eem_microstrip(w, h, t, 1, options{:}, 'gap', w * log_uniform(0.5, 3));
    case 2
      section = eem_stripline(w, 3 * h, t, 1, options{:});
    case 3
      section = eem_cpw(w, t + w * log_uniform(0.1, 2), h, t, 1, options{:});
  end
end

function part = with_random_metal(part)
  outlines = eem_core.gateway('outline', 'random_lossy_line', part);
  [sigma, mur] = random_metals(numel(outlines));
  sigma(~[outlines.closed] | rand(size(sigma)) < 0.1) = Inf;
  mur(isinf(sigma)) = 1;
  shape = part.shape;
  if strcmp(shape.kind, 'pieces')
    shape = shape.pieces;
  end
  part = feval(['eem_', part.role], shape, 'sigma', sigma, 'mur', mur);
end
