function [residues, rest, times] = passive_fit(caller, w, values, Rdc)
  %PASSIVE_FIT  An RL network whose inductance at the angular frequencies W is VALUES, page by page.
  %   That inductance is the sum of RESIDUES(:, :, k) / (REST(k) + s*TIMES(k)). No residue has a
  %   negative eigenvalue, and REST and TIMES are not negative, so the network is passive.
  %
  %   The eddy currents at W are taken as the network's loops. Their mutual resistances and
  %   inductances are divided differences of VALUES (Loewner's matrices), so no field is needed.
  %   RDC only tells how well their imaginary parts are known.

  n = size(values, 1);
  row = reshape(values + permute(values, [2 1 3]), n, []) / 2;
  w = repelem(reshape(w, 1, []), n);
  F = repmat(row, numel(w) / n, 1);
  own = diag(F);
  loss = min(abs(own), repmat(diag(Rdc), numel(w) / n, 1) ./ w' + abs(imag(own)));
  storing = definite(caller, 1i * (F - F') ./ (w + w'), loss ./ w', n);
  losing = definite(caller, (w .* F + w' .* F') ./ (w + w'), abs(own), n);

  % Shifted to the middle of the band, so that both of its ends keep their digits.
  middle = sqrt(w(1) * w(end));
  scale = 1 ./ sqrt(real(diag(losing + middle * storing)));
  [root, failed] = chol(scale .* (losing + middle * storing) .* scale');
  if failed
    error('eem:singular', '%s: no network fits the eddy currents', caller);
  end
  reduced = (root' \ (scale .* storing .* scale')) / root * middle;
  [V, share] = hermitian_eig(caller, reduced);
  turns = ((row .* scale') / root) * V;
  residues = real(reshape(turns, n, 1, []) .* reshape(conj(turns), 1, n, []));
  rest = max(1 - share, eps);
  times = max(share, 0) / middle;
end

function M = definite(caller, M, sizes, n)
  % The values err a little, in proportion to SIZES, and so M can have negative eigenvalues. Turning
  % those round moves the fit by about as much as the values err, and only where they do.
  sizes = reshape(sizes, n, []);
  scale = sqrt(reshape(sizes + 1e-9 * max(sizes, [], 1), [], 1) + 1e-100);
  M = M ./ (scale .* scale');
  [V, values] = hermitian_eig(caller, M);
  V = scale .* V .* sqrt(abs(values') + 1e-13 * max(abs(values)) + 1e-30);
  M = V * V';
end

function [V, values] = hermitian_eig(caller, M)
  M = (M + M') / 2;
  r = eem_core.gateway('hermitian', caller, real(M), imag(M));
  V = complex(r.real, r.imaginary);
  values = r.values;
end
