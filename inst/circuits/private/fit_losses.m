function [branches, rest] = fit_losses(dc, pages, w, dispersive)
  %FIT_LOSSES  Write an impedance or admittance, DC + s*PAGES, as s*REST plus passive branches.
  %   PAGES are at the angular frequencies W, a row that rises from 0. A branch is coupled to the
  %   signals by the column `turns`, and has dc + sum(weights .* s ./ (s + poles)). No weight is
  %   negative and REST is positive definite, so the sum is passive whatever PAGES hold.
  %   For a DISPERSIVE line the real part of PAGES counts less, as other networks correct it.

  poles_a_decade = 3; % enough to choose from for 0.2 %
  above_band = 10; % the highest pole; it stands for all higher ones to 1 %
  rounding = 1e-9; % of the greatest loss
  no_loss = 1e-12; % a loss tangent that is only rounding
  least_rest = 0.02; % of the whole at the top frequency; ideal lines need some L and C

  [pages, w] = deal(pages(:, :, 2:end), w(2:end)');
  n = size(dc, 1);
  decades = log10([w(1), above_band * w(end)]);
  poles = logspace(decades(1), decades(2), round(poles_a_decade * diff(decades)) + 1);

  % The branches' directions diagonalise the loss both at DC and at the top frequency, which for
  % a symmetric pair makes them the even and the odd mode.
  whole = real(pages(:, :, end));
  top = dc - w(end) * imag(pages(:, :, end));
  [U, D] = eig((top + top') / 2);
  kept = diag(D) > max(rounding * max(diag(D)), no_loss * w(end) * norm(whole) * ~any(dc(:)));
  whiten = U(:, kept) ./ sqrt(reshape(D(diag(kept)), 1, []));
  low = whiten' * dc * whiten;
  [rotation, ~] = eig((low + low') / 2);
  branches = struct('turns', {}, 'dc', {}, 'poles', {}, 'weights', {});
  for k = 1:sum(kept)
    probe = whiten * rotation(:, k);
    values = reshape(pages, n^2, []).' * kron(probe, probe);
    resistance = probe' * dc * probe;
    resistance = resistance * (resistance > rounding * max(diag(low)));
    weights = fit_weights(w, poles, values, resistance - w .* imag(values), dispersive)';
    if resistance > 0 || any(weights)
      used = weights > 0;
      branches(end + 1) = struct('turns', top * probe, 'dc', resistance, ...
                                 'poles', poles(used), 'weights', weights(used)); %#ok<AGROW>
    end
  end
  rest = whole - imag(branch_immittance(branches, w(end) / (2 * pi), n)) / w(end);
  factor = chol((whole + whole') / 2);
  rest = (factor' \ rest) / factor;
  [U, D] = eig((rest + rest') / 2);
  rest = factor' * U * diag(max(diag(D), least_rest)) * U' * factor;
  rest = (rest + rest') / 2;
end

function weights = fit_weights(w, poles, values, loss, dispersive)
  % LOSS is 1 at the top frequency. Real parts count from there, since the ideal line takes up
  % any constant.
  relative = 0.004; % of the loss, which moves S by under 0.002 however long the line
  negligible = 2e-5; % of the top loss
  coarsest = 0.01; % of the reactance, where the loss is negligible
  faintest = 0.05; % a reactance is followed down to this fraction of the loss

  reactance = w .* abs(real(values));
  loss = max(loss, 0);
  slack = min(negligible, coarsest * reactance);
  allowed_loss = relative * loss + slack;
  allowed_reactance = relative * min(loss, reactance + faintest * loss) + slack;
  if dispersive
    allowed_reactance = relative * (reactance + faintest * loss);
  end
  basis = 1 ./ (1i * w + poles);
  A = [imag(basis) .* w ./ allowed_loss; real(basis - basis(end, :)) .* w ./ allowed_reactance];
  b = [imag(values) .* w ./ allowed_loss; real(values - values(end)) .* w ./ allowed_reactance];
  scale = sqrt(sum(A.^2, 1));
  weights = fewest_terms(A ./ scale, b) ./ scale';
end

function x = fewest_terms(A, b)
  % The least-squares X that is nowhere negative, thinned while A*X stays within 1 of B, or nearly
  % as close as it can come. Every term slows the simulator.
  nearly = 1.2;
  [Q, R] = qr(A, 0);
  c = Q' * b;
  x = lsqnonneg(R, c);
  allowed = max(1, nearly * max(abs(A * x - b)));
  while any(x)
    used = find(x)';
    trials = zeros(numel(x), numel(used));
    for k = 1:numel(used)
      others = used([1:k - 1, k + 1:end]);
      trials(others, k) = max(0, R(:, others) \ c);
    end
    [least, k] = min(max(abs(A * trials - b), [], 1));
    if ~(least <= allowed)
      break
    end
    x = trials(:, k);
  end
end
