function run_doctest(file)
  %RUN_DOCTEST  Run the examples in one function's help and print the tally.

  pkg('load', 'doctest');
  hide_figures();
  [~, name] = fileparts(file);
  [passed, total, summary] = doctest(name);
  if total == 0
    fprintf('%s has no example in its help\n', name);
  elseif passed < total
    doctest(name, '-verbose'); % with outputs it does not say what failed
  end
  fprintf('\ntally %d %d\n', passed, total - passed + summary.num_targets_with_extraction_errors);
end
