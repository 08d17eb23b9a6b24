function Z = ring_impedance(radii, sigma, mur, london, f)
  %RING_IMPEDANCE  Exact series impedance per metre of concentric rings, by Bessel functions.
  %   Ring k ends at RADII(k); the last may be endless. A ring with neither SIGMA nor LONDON is air.
  %   The metal inside the first air is the signal, that outside the last is the ground, and any
  %   between them floats.

  mu = 376.730313668 / 299792458;
  count = numel(radii);
  air = sigma == 0 & london == 0;
  % The unknowns are the currents inside each radius. All of the signal's is inside any air.
  known = air | [air(2:end), false];
  free = ~known & (1:count) < count;
  Z = zeros(size(f));
  for m = 1:numel(f)
    s = 2i * pi * f(m);
    M = zeros(count + 1);
    for k = 1:count
      if air(k)
        M(k, k) = M(k, k) + s * mu / (2 * pi) * log(radii(k) / radii(k - 1));
      else
        kappa = sqrt(s * mu * mur(k) * sigma(k) + (london(k) > 0) / max(london(k), 1e-30)^2);
        ends = [0, radii];
        M(k:k + 1, k:k + 1) = M(k:k + 1, k:k + 1) + s * mu * mur(k) * tube(kappa * ends(k:k + 1));
      end
    end
    M = M(2:end, 2:end);
    Z(m) = sum(sum(M(known, known) - M(known, free) * (M(free, free) \ M(free, known))));
  end
end

function z = tube(x)
  % Schelkunoff's surface and transfer impedances over s*mu, for X = kappa * [inner outer] radius.
  I = @(order, k) besseli(order, x(k), 1);
  K = @(order, k) besselk(order, x(k), 1);
  if x(1) == 0
    z = diag([0, I(0, 2) / (x(2) * I(1, 2))]);
  elseif ~isfinite(x(2))
    z = diag([K(0, 1) / (x(1) * K(1, 1)), 0]);
  else
    back = exp(-diff(x) - real(diff(x)));
    across = -exp(x(1) - real(x(2))) / prod(x);
    z = [(K(0, 1) * I(1, 2) + back * I(0, 1) * K(1, 2)) / x(1), across
         across, (I(0, 2) * K(1, 1) + back * K(0, 2) * I(1, 1)) / x(2)];
    z = z / (I(1, 2) * K(1, 1) - back * I(1, 1) * K(1, 2));
  end
  z = z / (2 * pi);
end
