function wave = solve(caller, sol, medium, model, f, level, least_eeff, field, opts)
  %SOLVE  What the true modes add to the quasi-TEM MODEL, at the rising frequencies F and one level.
  %   Only changes from the static field are taken from the finite elements, so most of their error
  %   cancels. FIELD is from EEM_WAVE.SURFACE_FIELD.
  %
  %   WAVE has the field `refused` past a limit, and otherwise
  %     f, L, C    the frequencies, and the pages to add to the model's
  %     quasi      the pages to add to its C when there is no dispersion
  %     whole_L    the model's L with Rdc/s and the addition; whole_C likewise
  %     err        a row: the relative error that a finer level would not show
  %     by_depth   a row: the part of err that a FIELD would reduce
  %     leak       a row: the attenuation by leakage over the phase constant; 0 for bound modes
  %     loose      a row: about how much eeff would change if plates that were fenced were not
  %     faint      a row: the error from a leak that is too faint for this level's box; not in err
  %     absorbs    whether the far field was made to take up a leak
  %     fields     how many the basis came to hold
  %     bound      a row: whether every mode is

  physical = eem_core.constants();
  s = 2i * pi * reshape(f, 1, 1, []);
  n = size(sol.C, 1);
  lossy_metal = opts.dispersion && ~isempty(model.series);

  % Two static points come first: the plain one, and one for the derivative by the lossy er.
  slight = 1e-7 / max([medium.tand; eps]); % balances rounding against the second derivative
  er = [medium.er, medium.er .* (1 + slight * medium.tand), medium.permittivity(f)];
  depth = zeros(3, numel(medium.er), numel(f));
  if lossy_metal
    depth = eem_metal.surface(medium.pieces, f, opts);
  end
  k = [0, 0, opts.dispersion * 2 * pi * f / physical.c0];
  depth = cat(3, zeros(3, numel(medium.er), 2), depth);
  r = modes(caller, medium, k, er, depth, least_eeff, level, field);
  still = r;
  if ~isfield(r, 'refused') && r.absorbs && any(medium.fillings(:, 3))
    % The absorbing far field turns C's phase a little, which would let a large G swamp it.
    still = modes(caller, medium, 0 * k, er, 0 * depth, least_eeff, level, ...
                  eem_wave.surface_field());
  end
  if isfield(still, 'refused')
    wave = still;
    return
  end
  unused_power = 0 * r.by_power;
  if r.absorbs
    % A leaking mode's power has no bound, so E x H stands for it.
    unused_power = (r.by_power - r.by_power(:, :, 1)) .* reshape(r.bound, 1, 1, []);
    r.by_power(:) = 0;
  end
  [L, C, leak] = with_perfect_metal(r, any(imag(er(:, 3:end)), 1));
  own = 3:numel(k);
  growth = medium.growth(f, 1);
  C = C - r.quasi;
  C(:, :, own) = eem_wave.without_rounding(C(:, :, own), r.quasi(:, :, own), growth);
  C = C + still.quasi;

  henries = sol.eta0 / physical.c0;
  farads = 1 / (sol.eta0 * physical.c0);
  model_L = eem_line.sum_terms(model.L, model.series, f) + model.Rdc ./ s;
  model_C = eem_line.sum_terms(model.C, model.shunt, f);
  added_L = L(1:n, 1:n, own) - L(1:n, 1:n, 1);
  if lossy_metal
    inner = (model_L - model.L) / henries;
    metal = eem_wave.with_real_metal(r, L, C, still.quasi, inner, model.err(f), growth);
    added_L = added_L + metal.L;
    C(:, :, own) = C(:, :, own) + metal.C;
  end

  first_order = @(C) first_order_in_model(C, slight, medium, model_C - model.C, farads, s, opts);
  beyond_model = @(C) symmetric(farads * (C(:, :, own) - C(:, :, 1)) - first_order(C));
  wave = struct('f', f, 'L', symmetric(henries * added_L), 'C', beyond_model(uncharged(C, n)), ...
                'quasi', beyond_model(uncharged(still.quasi, n)), 'leak', leak(own), ...
                'absorbs', r.absorbs > 0, 'bound', r.bound(own) > 0, 'fields', r.fields);
  wave.whole_L = model_L + wave.L;
  wave.whole_C = model_C + wave.C;
  wave.err = max(r.doubt(own), still.doubt(own)) + ...
             eem_wave.relative(wave, henries * unused_power(1:n, 1:n, own), 0 * s);
  wave.err = wave.err + 2 * slight * max(medium.tand); % of the derivative
  wave.by_depth = zeros(size(f));
  if lossy_metal
    wave.by_depth = eem_wave.relative(wave, henries * metal.err, 0 * s);
    wave.err = wave.err + sqrt(wave.by_depth.^2 + metal.second_order.^2 + ...
                               eem_wave.relative(wave, henries * metal.along, 0 * s).^2);
  end
  wave.faint = zeros(size(f));
  if medium.may_radiate
    wave.faint = eem_wave.radiation(medium, wave, r.room);
  end
  wave.loose = zeros(size(f));
  if r.fence > 0
    wave.loose = beyond_fence(r, k);
  end
end

function r = modes(caller, medium, k, er, depth, least_eeff, level, field)
  r = eem_core.gateway('waves', caller, medium.section, k, pairs(er), pairs(depth), least_eeff, ...
                       level, field.curves, field.omegas, field.terms);
  if isfield(r, 'refused')
    return
  end
  for name = {'eeff', 'inductance', 'by_power', 'absorbed', 'quasi', 'along', 'everywhere', ...
              'at_bends', 'driven', 'across'}
    r.(name{1}) = pages(r.(name{1}), numel(k));
  end
end

function change = beyond_fence(r, k)
  % What the wave between the plates does to eeff grows with the distance that it can spread: to the
  % fence, or without one as far as it takes to decay or to turn a radian. Where the two waves
  % are almost alike, that distance is set by the change itself.
  own = 3:numel(k);
  static = eem_page.product(r.quasi(:, :, own), r.inductance(:, :, ones(size(own))));
  eeff = abs(eem_page.diagonal_sum(static)) / size(static, 1);
  apart = abs(min(real(eig(r.eeff(:, :, 1)))) - r.plate_eeff) + eps;
  fenced = eem_page.magnitude(r.eeff(:, :, own) - static) ./ eeff;
  spreading = fenced ./ max(k(own) * r.fence, realmin);
  change = min(spreading / sqrt(apart), (spreading.^2 ./ eeff).^(1 / 3));
end

function x = pairs(z)
  x = [real(z(:)), imag(z(:))]';
end

function z = pages(x, count)
  n = sqrt(size(x, 2) / count);
  z = reshape(x(1, :) + 1i * x(2, :), n, n, count);
end

function A = symmetric(A)
  A = (A + permute(A, [2 1 3])) / 2;
end

function [L, C, leak] = with_perfect_metal(r, lossy)
  % L follows from the power, as Marks and Williams define it, and C then from the modes' eeff.
  L = r.inductance + r.by_power;
  absorbed = eem_page.solve(r.inductance, r.absorbed);
  % What the static field seems to lose is the error of the far field.
  lost = -imag(eem_page.diagonal_sum(r.eeff - absorbed));
  leak = max(lost - lost(1), 0) ./ ...
         (2 * abs(eem_page.diagonal_sum(r.eeff)) / size(L, 1)) .* ~r.bound;
  C = permute(eem_page.solve(permute(L, [2 1 3]), permute(r.eeff, [2 1 3])), [2 1 3]);
  if ~any(lossy)
    % A bound mode then has no loss but the error of the far field, which the static one shares.
    still = r.bound > 0;
    L(:, :, still) = real(L(:, :, still)) + 1i * imag(L(:, :, 1));
    C(:, :, still) = real(C(:, :, still)) + 1i * imag(C(:, :, 1));
  end
  % E x H may give a leak a negative R, which must not be taken out of the metal's.
  leaks = ~r.bound;
  if any(leaks)
    [far_L, far_C] = deal(1i * imag(L(:, :, 1)), 1i * imag(C(:, :, 1)));
    own_L = L(:, :, leaks) - far_L;
    [own_L, own_C] = eem_wave.passive(own_L, C(:, :, leaks) - far_C, 0 * own_L);
    L(:, :, leaks) = own_L + far_L;
    C(:, :, leaks) = own_C + far_C;
  end
end

function C = uncharged(C, n)
  % Floating conductors come last, and carry no charge.
  if size(C, 1) > n
    C = eem_page.each(@(c) c(1:n, 1:n) - c(1:n, n + 1:end) * (c(n + 1:end, n + 1:end) \ ...
                                                              c(n + 1:end, 1:n)), C);
  end
end

function C = first_order_in_model(C, slight, medium, exact, farads, s, opts)
  % The model has this term already, and more exactly. The elements' own version of it is taken out
  % of their result, so that its error goes too; but that helps only while tand is small.
  factor = eem_wave.relaxation(opts);
  own = farads * (C(:, :, 2) - C(:, :, 1)) / slight .* factor(s);
  trust = 1 / (1 + max(medium.fillings(:, 2))^2);
  C = trust * own + (1 - trust) * exact;
end
