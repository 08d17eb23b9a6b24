function x = fewest_terms(A, b, thin)
  %FEWEST_TERMS  The least-squares X that is nowhere negative, with as many zeros as may be.
  %   Terms are dropped while A*X stays within 1 of B, or nearly as close as it can come, since
  %   every term slows the simulator. THIN = false keeps them all.

  nearly = 1.2; % of the least misfit
  ridge = 1e-7; % keeps terms that are almost alike apart; columns have length 1

  scale = sqrt(sum(A.^2, 1));
  A = A ./ scale;
  count = size(A, 2);
  [~, R] = qr([A, b; ridge * eye(count, count + 1)], 0);
  [R, c] = deal(R(1:count, 1:count), R(1:count, end));
  x = nonnegative_solution(R, c);
  allowed = max(1, nearly * max(abs(A * x - b)));
  while (nargin < 3 || thin) && any(x)
    % Column k is the least-squares solution without term k.
    used = find(x);
    [Q, T] = qr(R(:, used), 0);
    inverse = T \ eye(numel(used));
    best = inverse * (Q' * c);
    spread = inverse * inverse';
    trials = max(0, best - spread .* (best ./ diag(spread))') .* ~eye(numel(used));
    [least, k] = min(max(abs(A(:, used) * trials - b), [], 1));
    if ~(least <= allowed)
      break
    end
    x(used) = trials(:, k);
  end
  x = x ./ scale';
end

function x = nonnegative_solution(R, c)
  % Lawson and Hanson's method. Octave's lsqnonneg can go round in circles for half a minute on
  % terms that are almost alike.
  useless = 1e-6; % a term's slope, over the misfit
  x = zeros(size(c));
  for step = 1:4 * numel(c)
    left = c - R * x;
    [slope, k] = max((R' * left) .* (x == 0));
    if ~(slope > useless * max(norm(left), 1))
      break
    end
    used = [find(x); k];
    trial = R(:, used) \ c;
    if trial(end) <= 0
      break
    end
    while any(trial <= 0)
      blocked = find(trial <= 0);
      [share, first] = min(x(used(blocked)) ./ (x(used(blocked)) - trial(blocked)));
      x(used) = x(used) + share * (trial - x(used));
      x(used(blocked(first))) = 0;
      x = max(x, 0);
      used = find(x);
      trial = R(:, used) \ c;
    end
    x(used) = trial;
  end
end
