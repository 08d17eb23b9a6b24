function [Rdc, terms] = estimate(caller, parts, field, solid, wall)
  %ESTIMATE  The metal's DC resistance, and the terms of its internal inductance.
  %   Each term is a positive semidefinite matrix times the impedance of an RL network over s, so
  %   the sum is causal and passive. Under a thin skin it tends to the sum of Zs*field.skin.
  %   SOLID marks the parts that the current fills at DC.

  n = size(field.C, 1);
  roles = {parts.role};
  signals = find(strcmp(roles, 'signal'));
  grounds = find(strcmp(roles, 'ground') | strcmp(roles, 'shield'));
  sigma = [parts.sigma];
  lossy = isfinite(sigma) & ~strcmp(roles, 'dielectric');
  require_thickness(caller, parts, field.skin, lossy);
  physical = eem_core.constants();
  mu = physical.mu0;

  Rdc = zeros(n);
  terms = cell(0, 2);
  for k = find(solid(signals))
    [R, added] = eem_metal.solid_conductor(field, signals(k), sigma, double((1:n)' == k), mu);
    Rdc = Rdc + R;
    terms = [terms; added]; %#ok<AGROW>
  end

  if all(solid(grounds))
    [R, added] = eem_metal.solid_conductor(field, grounds, sigma, ones(n, 1), mu);
  else
    [R, added] = ground_walls(field.skin, grounds(lossy(grounds)), sigma, wall, mu, Rdc);
  end
  Rdc = Rdc + R;
  terms = [terms; added];

  warn_if_too_rough(caller, parts, lossy, max(field.perimeter(signals)));
  taus = 0.7 * mu * [parts.roughness].^2 .* sigma; % w*tau = 1.4*(rms/skin depth)^2
  rough = lossy & taus > 0;
  for tau = reshape(unique(taus(rough)), 1, [])
    alike = rough & taus == tau;
    terms(end + 1, :) = {sqrt(mu * tau) * eem_metal.skin_loss(field, alike, sigma), ...
                         @(s) hammerstad(sqrt(s * tau))}; %#ok<AGROW>
  end
end

function require_thickness(caller, parts, skin, lossy)
  unbounded = reshape(any(any(~isfinite(skin), 1), 2), 1, []);
  k = find(lossy & unbounded, 1);
  if ~isempty(k)
    error('eem:noThickness', ['%s: part %d (%s) has no thickness, so its loss is not finite; ', ...
                              'give it a thickness, or ''sigma'', Inf to leave its loss out'], ...
          caller, k, parts(k).role);
  end
end

function warn_if_too_rough(caller, parts, lossy, perimeter)
  k = find(lossy & [parts.roughness] > perimeter, 1);
  if ~isempty(k)
    warning('eem:units', ['%s: the roughness of part %d is %g m, which is larger than the ', ...
                          'signals; it is in metres, so 1 um is 1e-6'], ...
            caller, k, parts(k).roughness);
  end
end

function [Rdc, terms] = ground_walls(skin, members, sigma, wall, mu, signal_Rdc)
  Rdc = zeros(size(signal_Rdc));
  terms = cell(0, 2);
  % The radius of the round shield that would hold the return current as tightly.
  radius = 1 / (2 * pi * max(diag(sum(skin(:, :, members), 3))));
  if ~isfinite(radius)
    return
  end
  for conductivity = unique(sigma(members))
    share = sum(skin(:, :, members(sigma(members) == conductivity)), 3);
    if isfinite(wall)
      tau = mu * conductivity * wall^2;
      Rdc = Rdc + share / (conductivity * wall);
      terms(end + 1, :) = {mu * wall * share, @(s) eem_metal.diffusion(s * tau, 0.5)}; %#ok<AGROW>
    else
      % In endless metal the current spreads for ever as f falls, and L has no limit. The shift
      % ends that, and takes at most 1.5 % of the signal's DC resistance off R.
      tau = mu * conductivity * radius^2;
      shift = 0.015 * 4 * pi * min(diag(signal_Rdc)) * conductivity * radius^2;
      shift = min(max(shift, 1e-6), 1);
      terms(end + 1, :) = {mu * radius * share, @(s) round_hole(s * tau + shift)}; %#ok<AGROW>
    end
  end
end

function y = round_hole(x2)
  % K0(x)/(x*K1(x)), where x is the hole's radius times sqrt(s*mu*sigma).
  x = sqrt(x2);
  y = (1 - (1 / 2 - (3 / 8 - 3 / 8 ./ x) ./ x) ./ x) ./ x;
  small = abs(x) < 100;
  y(small) = besselk(0, x(small), 1) ./ besselk(1, x(small), 1) ./ x(small);
end

function y = hammerstad(q)
  % The causal form of Dmitriev-Zdorov, Simonovich and Kochikov (2018), over q: on the frequency
  % axis it adds 2/pi*atan(w*tau) times the smooth resistance.
  y = (log1p(2 * q ./ (1 + q.^2)) + 2 * atan(q)) ./ (pi * q);
  y(abs(q) < 1e-12) = 4 / pi;
end
