function [Rdc, terms] = solid_conductor(field, members, sigma, net, mu)
  %SOLID_CONDUCTOR  The estimate's terms for the parts MEMBERS, which together carry NET'*I.
  %   Their surface current is an even share, which fills the metal at DC, plus eddy currents of no
  %   net value, which die out there.

  area = reshape(field.area(members), 1, []);
  perimeter = reshape(field.perimeter(members), 1, []);
  conductance = sum(sigma(members) .* area);
  girth = sum(sqrt(sigma(members)) .* perimeter);
  even = (net * net') / girth;
  eddy = eem_metal.skin_loss(field, members, sigma) - even;

  % Order 1 is the round wire, 1/2 the wide slab. Between them, this order gives the correction
  % for curvature that every smooth outline has under a thin skin.
  roundness = min(1, 4 * pi * sum(area) / sum(perimeter)^2);
  order = 1 / (2 - roundness);
  depth = conductance / girth;
  tau = mu * depth^2;
  Rdc = (net * net') / conductance;
  [weight, stretch] = eddy_scales(field, members, net, roundness);
  terms = {mu * depth * cat(3, even, eddy), @(s) even_and_eddy(s * tau, order, weight, stretch)};
end

function [weight, stretch] = eddy_scales(field, members, net, roundness)
  % A WEIGHT of the eddy currents loops through the metal's own depth, and the rest through STRETCH
  % times that: along a flat trace, or round a narrow gap. Together they give the inductance at DC:
  % that of an even surface current, plus what corners add. The two constants of that term are from
  % the geometric mean distances of a thin and a square bar; the weight is fitted to bars and wires.
  perimeter = sum(field.perimeter(members));
  depth = sum(field.area(members)) / perimeter;
  even = sum(net) / perimeter;
  eddy = trace(sum(field.skin(:, :, members), 3)) - even;
  corners = 0.64 * (1 - roundness)^0.7 * depth * even;
  mean_stretch = min(max((sum(field.crowding(members)) + corners) / (depth * eddy), 0.02), 1e4);
  weight = min(mean_stretch, 1.5) / (1 + mean_stretch);
  stretch = (mean_stretch - weight) / (1 - weight);
end

function y = even_and_eddy(u2, order, weight, stretch)
  y = eem_metal.diffusion(u2, order);
  v2 = u2 * stretch^2;
  stretched = eem_metal.diffusion(v2, order);
  y = [y; weight ./ (1 + u2 .* y) + (1 - weight) * stretch ./ (1 + v2 .* stretched)];
end
