function line = constants(caller, sol, f, opts)
  %CONSTANTS  The line at the frequencies F, with all that OPTS asks for.
  %   Per metre, and with s = j*w, the line has Z = Rdc + s*L and Y = Gdc + s*C. LINE.Rdc and
  %   LINE.Gdc are real matrices; LINE.L and LINE.C are complex, with a page for each frequency.
  %   LINE.err, a row, is the estimated relative error at each.

  model = eem_line.model(caller, sol, opts, f);
  line = struct('Rdc', model.Rdc, 'Gdc', zeros(size(model.Rdc)), ...
                'L', eem_line.sum_terms(model.L, model.series, f), ...
                'C', eem_line.sum_terms(model.C, model.shunt, f), 'err', model.err(f));
end
