function y = gradient_depth(u, mur)
  %GRADIENT_DEPTH  What the gradient model adds to the field's depth 1/U, in units of the roughness.
  %   U, a row, is the wavenumber times the rms roughness. The conductivity rises as the integral of
  %   the normal distribution (Gold and Helmreich), and the permeability mu with it, from 1 to MUR.
  %   So the field obeys (MUR/mu*A')' = U^2*Phi(x)*A. The drawn surface is where that rise begins:
  %   the electric field ends there, and any deeper choice would let the wave outrun light.

  persistent modes
  if isempty(modes) || modes.mur ~= mur
    modes = profile_modes(mur);
  end
  % A is its value at the far end, where the metal is solid, plus modes that vanish there.
  u2 = u.^2;
  sums = [modes.surface.^2, modes.surface .* modes.mean, modes.mean.^2]' * ...
         (1 ./ (1 + modes.mass .* u2));
  inward = u + u2 .* (modes.metal - u2 .* sums(3, :));
  y = sums(1, :) + (1 - u2 .* sums(2, :)).^2 ./ inward - 1 ./ u;
  slow = abs(u) < 1e-5;
  y(slow) = modes.span - modes.metal - u(slow);
  y = y - modes.outside;
end

function modes = profile_modes(mur)
  % Depths count from the mean, in deviations. The conductivity is 3e-7 of the metal's at the drawn
  % surface, and within 1e-9 of its limits at the top and bottom.
  [top, drawn, bottom, degrees] = deal(-6.5, -5, 6, 72);
  k = (1:2 * degrees)';
  [V, t] = eig(diag(k ./ sqrt(4 * k.^2 - 1), 1) + diag(k ./ sqrt(4 * k.^2 - 1), -1), 'vector');
  span = bottom - top;
  filled = erfc(-(top + span * (t + 1) / 2) / sqrt(2)) / 2;
  lengths = span * V(1, :)'.^2;
  weights = lengths .* filled;
  permeable = (1 + (mur - 1) * filled) / mur;
  % V holds the Legendre polynomials at Gauss's nodes t. The basis is their integrals.
  k = k(1:degrees - 1)';
  P = (V(1:degrees + 1, :) ./ V(1, :))' ./ sqrt(2 * (0:degrees) + 1);
  basis = sqrt(span) / 2 * [1 - t, (P(:, k + 2) - P(:, k)) ./ sqrt(2 * k + 1)];
  slopes = [-ones(size(t)), P(:, k + 1) .* sqrt(2 * k + 1)] / sqrt(span);
  root = chol(slopes' * (lengths ./ permeable .* slopes));
  mass = root' \ (basis' * (weights .* basis)) / root;
  [U, mass] = eig((mass + mass') / 2, 'vector');
  U = root \ U;
  modes = struct('mur', mur, 'mass', max(mass, 0), 'surface', sqrt(span) * U(1, :)', ...
                 'mean', U' * (basis' * weights), 'metal', sum(weights), ...
                 'span', lengths' * permeable, 'outside', (drawn - top) / mur);
end
