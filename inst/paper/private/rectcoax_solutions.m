function sol = rectcoax_solutions(sweep, opts, r, Z0)
  %RECTCOAX_SOLUTIONS  The solutions of a sweep of RECTCOAX, from the results R of either method.

  most_solutions = 1e6; % each is a struct of some kilobytes
  if sweep.count > most_solutions
    error('eem:tooLarge', ['rectcoax: %d solutions are more than the limit of 1e6; ask for Z0 ' ...
                           'alone'], sweep.count);
  end
  table = sweep_members(sweep, 1:sweep.count);
  if opts.classic
    r.err = classic_error(table, r.C0, opts.tol);
  end
  C = reshape(table(:, 9), sweep.size) .* r.C0;
  results = struct('C', num2cell(C), 'C0', num2cell(r.C0), 'err', num2cell(r.err), ...
                   'unknowns', num2cell(r.unknowns));
  sol = eem_core.make_solutions(results, sections_of(table), opts.tol, opts.eta0);

  % So that the two outputs agree to the last bit.
  impedances = num2cell(Z0);
  [sol.Z0] = impedances{:};
  if opts.classic
    [sol.electrodes] = r.electrodes{:};
  end
end

function err = classic_error(table, C0, tol)
  [exact, exact_err] = eem_core.gateway('rectcoax', 'rectcoax', num2cell(table(:, 1:8), 1), tol, 1);
  err = reshape(abs(exact ./ C0(:) - 1) .* (1 + exact_err) + exact_err, size(C0));
end

function sections = sections_of(table)
  % All parts at once: calling eem_rect and the roles for each line would cost more than solving it.
  column = @(k) num2cell(table(:, k), 2);
  box = struct('kind', 'rect', 'size', column([4 3]), 'center', [0 0], 'angle', 0, 'radius', 0);
  bar = struct('kind', 'rect', 'size', column([2 1]), 'center', column([5 6]), ...
               'angle', column(7), 'radius', column(8));
  metal = @(role, shapes) struct('role', role, 'shape', num2cell(shapes), 'er', 1, 'tand', 0, ...
                                 'sigma', column(11), 'roughness', column(12));
  filling = struct('role', 'dielectric', 'shape', eem_layer(-Inf, Inf), 'er', column(9), ...
                   'tand', column(10), 'sigma', Inf, 'roughness', 0);
  parts = [metal('shield', box), metal('signal', bar), filling];

  used = 2 + (table(:, 9) ~= 1 | table(:, 10) ~= 0);
  sections = cell(size(used));
  for k = 1:numel(used)
    sections{k} = parts(k, 1:used(k));
  end
end
