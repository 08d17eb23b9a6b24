function [branches, rest, coupling_left] = fit_losses(dc, pages, w, how)
  %FIT_LOSSES  Write an impedance or admittance, DC + s*PAGES, as s*REST plus passive branches.
  %   PAGES are at the angular frequencies W, a row that rises from 0. A branch is coupled to the
  %   signals by the column `turns`, and has dc + sum(weights .* s ./ (s + poles)). No weight is
  %   negative and REST is positive definite, so the sum is passive whatever PAGES hold.
  %   If HOW.dispersive, the real part of PAGES counts less, as other networks correct it. There is
  %   a branch for each signal, or if HOW.coupled, as many as the entries off the diagonal need.
  %   COUPLING_LEFT tells whether those entries matter and were left out.

  poles_a_decade = 10; % to choose from; two neighbours then stand for one between, to 0.4 %
  if how.coupled
    poles_a_decade = 4; % the joint fit's time grows as the cube of this
  end
  above_band = 10; % the highest pole; it stands for all higher ones to 1 %

  [pages, w] = deal(pages(:, :, 2:end), w(2:end)');
  n = size(dc, 1);
  decades = log10([w(1), above_band * w(end)]);
  poles = logspace(decades(1), decades(2), round(poles_a_decade * diff(decades)) + 1);
  [probes, turns, resistances] = loss_directions(dc, pages(:, :, end), w(end));
  count = numel(resistances);
  entry = @(i, j) reshape(pages, n^2, []).' * kron(probes(:, i), probes(:, j));
  allowed = cell(1, count);
  for k = 1:count
    allowed{k} = allowed_error(w, entry(k, k), resistances(k), how.dispersive);
  end
  equations = @(i, j) entry_equations(w, poles, entry(i, j), sqrt(allowed{i} .* allowed{j}));

  coupling_left = false;
  [i, j] = find(triu(true(count), 1));
  for k = 1:numel(i)
    [~, b] = equations(i(k), j(k));
    coupling_left = coupling_left || max(abs(b)) > 1;
  end
  if how.coupled && coupling_left
    coupling_left = false;
    [directions, weights] = fit_together(equations, count, numel(poles));
    turns = turns * directions;
    resistances(end + 1:size(turns, 2)) = 0;
  else
    weights = zeros(count, numel(poles));
    for k = 1:count
      [A, b] = equations(k, k);
      weights(k, :) = fewest_terms(A, b);
    end
  end
  branches = struct('turns', {}, 'dc', {}, 'poles', {}, 'weights', {});
  for k = 1:size(weights, 1)
    used = find(weights(k, :));
    if resistances(k) > 0 || ~isempty(used)
      branches(end + 1) = struct('turns', turns(:, k), 'dc', resistances(k), 'poles', ...
                                 poles(1, used), 'weights', weights(k, used)); %#ok<AGROW>
    end
  end
  taken = imag(branch_immittance(branches, w(end) / (2 * pi), n)) / w(end);
  rest = what_is_left(real(pages(:, :, end)), taken);
end

function [probes, turns, resistances] = loss_directions(dc, page, w)
  % The directions that diagonalise the loss both at DC and at the top frequency W, where they
  % make it 1. For a symmetric pair they are the even and the odd mode.
  rounding = 1e-9; % of the greatest loss
  no_loss = 1e-12; % a loss tangent that is only rounding

  top = dc - w * imag(page);
  [U, D] = eig((top + top') / 2);
  kept = diag(D) > max(rounding * max(diag(D)), no_loss * w * norm(page) * ~any(dc(:)));
  whiten = U(:, kept) ./ sqrt(reshape(D(diag(kept)), 1, []));
  low = whiten' * dc * whiten;
  [rotation, D] = eig((low + low') / 2);
  probes = whiten * rotation;
  turns = top * probes;
  resistances = reshape(diag(D), 1, []);
  resistances(resistances < rounding * max([0, resistances])) = 0;
end

function allowed = allowed_error(w, values, dc, dispersive)
  % A column for the loss at each frequency, and then for the reactance.
  relative = 0.004; % of the loss, which moves S by under 0.002 however long the line
  negligible = 2e-5; % of the top loss
  coarsest = 0.01; % of the reactance, where the loss is negligible
  faintest = 0.05; % a reactance is followed down to this fraction of the loss

  loss = max(dc - w .* imag(values), 0);
  reactance = w .* abs(real(values));
  slack = min(negligible, coarsest * reactance);
  reactance = reactance + faintest * loss;
  if ~dispersive
    reactance = min(reactance, loss);
  end
  allowed = relative * [loss; reactance] + [slack; slack];
end

function [A, b] = entry_equations(w, poles, values, allowed)
  % Real parts count from the top frequency, since the ideal line takes up any constant.
  both = [1 ./ (1i * w + poles), values];
  both = [imag(both); real(both - both(end, :))] .* [w; w] ./ allowed;
  A = both(:, 1:end - 1);
  b = both(:, end);
end

function [directions, weights] = fit_together(equations, count, pole_count)
  % A term is a direction with a pole. Each round adds, for every pole, the direction that would
  % lower the misfit fastest.
  most_rounds = 8; % later ones gain little
  least_gain = 0.05; % of the misfit, in one round

  [i, j] = find(triu(true(count)));
  [A, b] = arrayfun(equations, i, j, 'UniformOutput', false);
  entry = repelem((1:numel(i))', numel(b{1}));
  [A, b] = deal(cat(1, A{:}), cat(1, b{:}));
  sums = sparse(entry, 1:numel(entry), 1);
  sizes = (sums(i == j, :) * A.^2).^(1 / 4);
  own = kron(eye(count), ones(1, pole_count));
  terms = [own; repmat(1:pole_count, 1, count)];
  columns = @(terms) A(:, terms(end, :)) .* terms(i(entry), :) .* terms(j(entry), :);
  before = Inf;
  for pass = 1:most_rounds
    x = fewest_terms(columns(terms), b, false);
    left = b - columns(terms) * x;
    if max(abs(left)) <= 1 || norm(left) > (1 - least_gain) * before || pass == most_rounds
      break
    end
    before = norm(left);
    slopes = sums * (A .* left);
    added = zeros(count + 1, pole_count);
    for k = 1:pole_count
      slope = full(sparse(i, j, slopes(:, k))) ./ (sizes(:, k) * sizes(:, k)');
      [U, ~] = eig(slope + slope');
      direction = U(:, end) ./ sizes(:, k);
      added(:, k) = [direction / norm(direction); k];
    end
    terms = [terms(:, x > 0 | (1:numel(x))' <= size(own, 2)), added];
  end
  x = fewest_terms(columns(terms), b);
  extra = find(x(size(own, 2) + 1:end)) + size(own, 2);
  directions = [eye(count), terms(1:count, extra)];
  weights = [reshape(x(1:size(own, 2)), pole_count, count)'
             x(extra(:)) .* (terms(end, extra)' == 1:pole_count)];
end

function rest = what_is_left(whole, taken)
  least = 0.02; % of the whole; ideal lines need some L and C
  factor = chol((whole + whole') / 2);
  rest = (factor' \ (whole - taken)) / factor;
  [U, D] = eig((rest + rest') / 2);
  rest = factor' * U * diag(max(diag(D), least)) * U' * factor;
  rest = (rest + rest') / 2;
end
