function check_trace_units(caller, layers, w, opts)
  %CHECK_TRACE_UNITS  Warn of a length that is out of all proportion to the board.
  widest = 0.04; % metres: 50 ohm on 6 mm of foam is 0.03, and a fine trace typed in mm 0.05
  boards = 8; % thicknesses; on a board that is itself in other units, 50 ohm needs under 5
  lengths = {'w', w; 'gap', opts.gap; 'slot', opts.slot};
  limit = max(widest, boards * sum([layers.thickness]));
  k = find(cellfun(@(value) any(value > limit), lengths(:, 2)), 1);
  if ~isempty(k)
    warning('eem:units', ['%s: %s is %g m, on a board %.3g mm thick; lengths are in metres, ', ...
                          'so ', ...
                          'multiply mm by 1e-3 and mil by 25.4e-6. If that is the size, use ', ...
                          'warning(''off'', ''eem:units'')'], caller, lengths{k, :}, ...
            1e3 * sum([layers.thickness]));
  end
end
