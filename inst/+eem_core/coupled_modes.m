function [Z, L, eeff, modes] = coupled_modes(C, C0, err)
  %COUPLED_MODES  The quasi-TEM modes of several signals, in units of eta0, mu0 and eps0.
  %   Solves C * v = eeff * C0 * v. EEFF is an ascending column; the columns of MODES are the
  %   voltages v, of unit length. Z is the symmetric matrix for which Z * C * Z = L.
  %   Speeds that the relative error ERR cannot tell apart count as one.
  n = size(C, 1);
  if any(isnan(C(:)))
    Z = NaN(n);
    L = Z;
    modes = Z;
    eeff = NaN(n, 1);
    return
  end
  R = chol(C0);
  [Q, eeff] = ascending_eig((R' \ C) / R);
  V = R \ Q;
  root = V * diag(eeff.^-0.25);
  Z = root * root';
  L = V * V';
  modes = standard_modes(V, eeff, C0, eem_core.speed_resolution(err));
end

function V = standard_modes(V, eeff, C0, resolution)
  % Any mixture of modes of one speed is a mode. Choosing those that diagonalise C0 as well makes
  % them definite: even and odd for a symmetric pair.
  group = cumsum([1; diff(eeff) > resolution * eeff(2:end)]);
  for g = 1:group(end)
    members = group == g;
    if sum(members) > 1
      [basis, ~] = qr(V(:, members), 0);
      V(:, members) = basis * ascending_eig(basis' * C0 * basis);
    end
  end
  for k = 1:size(V, 2)
    lead = find(abs(V(:, k)) > 0.5 * max(abs(V(:, k))), 1);
    V(:, k) = V(:, k) * (sign(V(lead, k)) / norm(V(:, k)));
  end
end

function [Q, values] = ascending_eig(A)
  [Q, D] = eig((A + A') / 2);
  [values, order] = sort(diag(D));
  Q = Q(:, order);
end
