function warned = check_size(caller, sol, line, opts)
  %CHECK_SIZE  EEM_CHECK.UNITS, unless LINE is ideal: then only its proportions matter.
  warned = (opts.losses || disperses(line)) && eem_check.units(caller, sol.section);
end
