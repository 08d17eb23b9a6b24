function [Rdc, terms] = estimate(caller, pieces, field, wall)
  %ESTIMATE  The smooth metal's DC resistance, and the terms of its internal inductance.
  %   Each term is a positive semidefinite matrix times the impedance of an RL network over s, so
  %   the sum is causal and passive. Under a thin skin it tends to the sum of Zs*field.skin.

  n = size(field.C, 1);
  conductors = [pieces.conductor];
  sigma = [pieces.sigma];
  lossy = isfinite(sigma) & ~isnan(conductors) & ~[pieces.london];
  solid = eem_metal.filled_at_dc(pieces);
  warn_of_ignored(caller, pieces, isfinite(sigma) & ~isnan(conductors));
  physical = eem_core.constants();
  mu = physical.mu0;

  Rdc = zeros(n);
  terms = cell(0, 2);
  % The ground comes last, as its model needs the signals' resistance.
  for conductor = [1:max(conductors), 0]
    members = find(lossy & conductors == conductor);
    net = double((1:n)' == conductor | conductor == 0);
    if isempty(members) || (~any(net) && ~any(field.perimeter(members)))
      continue
    elseif all(solid(members))
      [R, added] = eem_metal.solid_conductor(field, members, sigma, net, mu);
    elseif conductor == 0
      [R, added] = ground_walls(field.skin, members, sigma, wall, mu, Rdc);
    else
      [R, added] = ground_walls(field.skin, members, sigma, Inf, mu, Rdc);
    end
    Rdc = Rdc + R;
    terms = [terms; added]; %#ok<AGROW>
  end
end

function warn_of_ignored(caller, pieces, real_metal)
  ignored = {[pieces.mur] ~= 1, 'takes the magnetic metal of %s to have ''mur'' 1'
             [pieces.london] > 0, 'takes the superconductor of %s to be perfect metal'};
  for row = ignored'
    k = find(real_metal & row{1}, 1);
    if ~isempty(k)
      warning('eem:accuracy', ['%s: ''method'', ''estimate'' ', row{2}], caller, pieces(k).label);
    end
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
  for conductivity = reshape(unique(sigma(members)), 1, [])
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
