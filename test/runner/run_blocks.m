function run_blocks(file)
  %RUN_BLOCKS  Run the test blocks of one file and print the tally. A skipped block fails.

  hide_figures();
  logfile = [tempname() '.log'];
  [passed, total, ~, ~, skipped, skipped_late] = test(file, 'quiet', logfile);
  report = fileread(logfile);
  delete(logfile);

  % test() reports a failed "shared" or "function" block without counting it.
  reported = numel(regexp(report, '^!!!!! ', 'lineanchors'));
  fprintf('%s\ntally %d %d\n', report, passed, ...
          max(total - passed, reported) + skipped + skipped_late);
end
