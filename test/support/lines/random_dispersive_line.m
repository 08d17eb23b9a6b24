function [section, f, truth] = random_dispersive_line(seed)
  %RANDOM_DISPERSIVE_LINE  A line with mixed dielectrics and a frequency, fixed by the seed.
  %   Every third is a layered coax, and TRUTH(GUESS) gives its exact gamma and Zc. Otherwise TRUTH
  %   is empty.

  restore = seeded_random(seed); %#ok<NASGU>
  truth = [];
  d = log_uniform(1e-4, 3e-3);
  er = log_uniform(2, 12);
  tand = (rand() < 0.7) * log_uniform(1e-4, 0.1);
  sigma = 5.8e7 / (rand() < 0.6);
  metal = {'sigma', sigma};
  materials = [metal, {'tand', tand}];
  f = 299792458 / (2 * pi * d * sqrt(er)) * log_uniform(0.01, 1);
  [w, t, gap] = deal(d * log_uniform(0.3, 3), d * log_uniform(0.02, 0.3), d * log_uniform(0.3, 2));
  if mod(seed, 3) == 0
    [section, truth] = layered_coax(d, er, tand, sigma, f);
    return
  end
  switch randi(6)
    case 1
      section = eem_microstrip(w, d, t, er, materials{:}, 'etch', 0.4 * min(t, w / 2) * rand());
    case 2
      section = eem_microstrip(w, d, t, er, materials{:}, 'gap', gap);
    case 3
      section = eem_cpw(w, gap, d, t, er, materials{:}, 'backed', true, 'vias', w / 2 + 2 * gap);
    case 4
      section = [eem_shield(eem_rect(w + 4 * d, 4 * d), metal{:}), ...
                 eem_signal(eem_rect(w, t, 'center', [d * rand(), t / 2]), metal{:}), ...
                 eem_dielectric(eem_layer(-d * log_uniform(0.2, 3), 0), er, 'tand', tand)];
    case 5
      wire = @(x, r) eem_circle(r, 'center', [x, 0]);
      section = [eem_signal(wire(-d, 0.4 * d), metal{:}), ...
                 eem_ground(wire(d, 0.4 * d), metal{:}), ...
                 eem_dielectric(wire(-d, d), er, 'tand', tand), eem_dielectric(wire(d, d), 2)];
    otherwise
      section = [eem_shield(eem_circle(2 * d), metal{:}), ...
                 eem_signal(eem_circle(0.4 * d, 'center', [0.5 * d * rand(), 0]), metal{:}), ...
                 eem_floating(eem_circle(0.2 * d, 'center', [-d, 0.5 * d]), metal{:}), ...
                 eem_dielectric(eem_rect(d, 5 * d, 'angle', pi * rand()), er, 'tand', tand)];
  end
end

function [section, truth] = layered_coax(d, er, tand, sigma, f)
  radii = d * cumprod([0.3, log_uniform(1.05, 3), log_uniform(1.05, 3)]);
  outer = log_uniform(1, 12);
  per_conductivity = 376.730313668 * 299792458 / (2 * pi * f);
  conductivity = (rand() < 0.3) * outer / per_conductivity * log_uniform(0.01, 100);
  section = [eem_coax(2 * radii(1), 2 * radii(3), 'sigma', sigma), ...
             eem_dielectric(eem_circle(radii(3)), outer, 'sigma', conductivity), ...
             eem_dielectric(eem_circle(radii(2)), er, 'tand', tand)];
  layers = [er * (1 - 1i * tand), outer - 1i * conductivity * per_conductivity];
  truth = @(guess) layered_coax_wave(radii, layers, sigma, f, guess);
end
