function section = trace_bus(widths)
  %TRACE_BUS  Rough copper traces of the given WIDTHS, 0.15 mm apart on 0.2 mm of lossy laminate.

  section = [eem_ground(eem_layer(-Inf, 0)), ...
             eem_dielectric(eem_layer(0, 0.2e-3), 4.2, 'tand', 0.015)];
  left = cumsum([0, widths + 0.15e-3]);
  for k = 1:numel(widths)
    trace = eem_rect(widths(k), 35e-6, 'center', [left(k) + widths(k) / 2, 0.2175e-3]);
    section(end + 1) = eem_signal(trace, 'roughness', 0.5e-6); %#ok<AGROW>
  end
end
