function check_trace_units(caller, layers, w, opts)
  %CHECK_TRACE_UNITS  Warn of a length that is out of all proportion to the board.
  widest = 0.04; % metres: 50 ohm on 6 mm of foam is 0.03, and a fine trace typed in mm 0.05
  boards = 8; % thicknesses; on a board that is itself in other units, 50 ohm needs under 5
  flattest = 20; % copper thicknesses that etch or masktop could take; real ones take 2
  thinnest = 50e-6; % metres; stands in for copper of no thickness
  lengths = {'w', w; 'gap', opts.gap; 'slot', opts.slot; 'vias', opts.vias
             'etch', opts.etch; 'masktop', opts.masktop};
  across = max(widest, boards * sum([layers.thickness]));
  fine = flattest * max([thinnest, layers(strcmp({layers.kind}, 'copper')).thickness]);
  k = find(cellfun(@(value, limit) any(abs(value) > limit), lengths(:, 2), ...
                   {across; across; across; across; fine; fine}), 1);
  if ~isempty(k)
    warning('eem:units', ['%s: %s is %g m, on a board %.3g mm thick; lengths are in metres, ', ...
                          'so multiply mm by 1e-3 and mil by 25.4e-6. If that is the size, ', ...
                          'use warning(''off'', ''eem:units'')'], caller, lengths{k, :}, ...
            1e3 * sum([layers.thickness]));
  end
end
