function line = line_constants(caller, sol, f, opts)
  %LINE_CONSTANTS  EEM_LINE.CONSTANTS, or those of the ideal line if OPTS.losses is false.

  if opts.losses
    line = eem_line.constants(caller, sol, f, opts);
  else
    line = eem_line.lossless(caller, sol);
    line.Gdc = line.Rdc;
    line.L = repmat(line.L, [1 1 numel(f)]);
    line.C = repmat(line.C, [1 1 numel(f)]);
  end
  if ~isfield(line, 'quasi')
    line.quasi = struct('L', line.L, 'C', line.C);
  end
end
