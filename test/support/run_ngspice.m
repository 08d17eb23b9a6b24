function numbers = run_ngspice(file, circuit, analysis, probes)
  %RUN_NGSPICE  Run one ANALYSIS of a CIRCUIT that includes FILE; a table of the PROBES' voltages.

  stem = tempname();
  id = fopen([stem, '.cir'], 'w');
  fprintf(id, 'test\n.include %s\n%s.control\nset wr_singlescale\nset numdgt=14\n', file, circuit);
  fprintf(id, 'set num_threads=1\n%s\nwrdata %s.txt%s\nquit\n.endc\n.end\n', ...
          analysis, stem, probes);
  fclose(id);
  tidy = onCleanup(@() delete([stem, '.*']));
  [status, output] = system(sprintf('timeout 60 ngspice -n -b "%s.cir" 2>&1', stem));
  assert(status == 0 && isempty(regexpi(output, 'error|warning|singular', 'once')), '%s', output);
  numbers = load([stem, '.txt']);
end
