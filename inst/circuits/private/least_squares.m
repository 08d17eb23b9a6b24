function p = least_squares(residual, p)
  %LEAST_SQUARES  Move the column P towards the least norm of RESIDUAL(P): Levenberg and Marquardt.
  %   RESIDUAL may be complex, and gives a column for each column of its argument. P is of order 1.

  most_steps = 60; % the fits here gain little after 30
  nudge = 1e-7; % about the root of eps
  least_gain = 0.003; % of the norm, in one step
  dampings = 10.^(-7:0.5:0.5); % of the largest singular value; all are tried in one call

  if isempty(p)
    return
  end
  for step = 1:most_steps
    r = residual(p + [zeros(size(p)), nudge * eye(numel(p))]);
    r = [real(r); imag(r)];
    if ~all(isfinite(r(:)))
      return
    end
    [U, D, V] = svd((r(:, 2:end) - r(:, 1)) / nudge, 0);
    d = diag(D);
    trials = p - V * (d .* (U' * r(:, 1)) ./ (d.^2 + (d(1) * dampings).^2));
    [least, k] = min(sqrt(sum(abs(residual(trials)).^2, 1)));
    gain = 1 - least / norm(r(:, 1));
    if gain > 0
      p = trials(:, k);
    end
    if ~(gain > least_gain)
      return
    end
  end
end
