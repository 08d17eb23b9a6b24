function print_paper_table(n, t, as_printed)
  %PRINT_PAPER_TABLE  Print Table N for EEM_TABLE: dimensions that vary get columns.

  names = {'a', 'b', 'c', 'd', 'p', 's', 'alpha/deg'};
  dimensions = [t.a, t.b, t.c, t.d, t.p, t.s, t.alpha * 180 / pi];
  varies = any(diff(dimensions) ~= 0, 1);
  fixed = [names(~varies); num2cell(dimensions(1, ~varies))];
  fixed = sprintf(', %s = %g', fixed{:});
  fprintf('Table %d: Z0 in ohm%s\n\n', n, fixed);

  marks = {'*'; ' '};
  classic = cellfun(@horzcat, as_text('%.5f', t.classic), marks(1 + t.counts_known), ...
                    'UniformOutput', false);
  cells = [names(varies), {'electrodes', 'printed', 'classic ', 'converged'}, t.sources; ...
           as_text('%g', [dimensions(:, varies), t.electrodes]), as_printed(:, 1), classic, ...
           as_text('%.6f', t.converged), as_printed(:, 2:end)];
  template = sprintf('  %%%ds', max(cellfun('length', cells), [], 1));
  cells = cells';
  fprintf([template '\n'], cells{:});

  fprintf('\nprinted, classic: the paper''s method, eta0 = 120*pi. converged: SI constants.\n');
  if ~all(t.counts_known)
    fprintf('* The counts behind this row are unknown; the electrodes are shared by length.\n');
  end
  if n == 7 || n == 10
    fprintf('The paper''s dashes, where b/2 + p reaches d/2 and the bar touches, are left out.\n');
  elseif n == 8
    fprintf('The paper prints p and s ten times too large.\n');
  end
  print_sources(t.sources);
end

function cells = as_text(template, values)
  cells = arrayfun(@(value) {sprintf(template, value)}, values);
end

function print_sources(sources)
  authors = {'[1]', 'Chen 1960'; '[2]', 'Cruzan and Garver 1964'; '[3]', 'Metcalf 1965'; ...
             '[5]', 'Ivanov and Djankov 1984'; '[6]', 'Costamagna and Fanni 1992'; ...
             '[7]', 'Zheng et al. 1998'; '[8]', 'Lucido et al. 2004'; '[16]', 'Getsinger 1962'; ...
             '[17]', 'Joines 1964'; '[18]', 'Iwakura and Arakawa 1970'; ...
             '[19]', 'Chang and Tan 1990'};
  for k = find(ismember(authors(:, 1), sources))'
    fprintf('%-4s %s\n', authors{k, :});
  end
end
