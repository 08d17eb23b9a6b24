function report_target(label, value, limit, unit)
  %REPORT_TARGET  Print one line: VALUE, the LIMIT it must not pass, and "met" or "MISSED".

  verdicts = {'MISSED', 'met'};
  report_figure(label, '%-18s at most %-18s %s', amount(value, unit), amount(limit, unit), ...
                verdicts{1 + (value <= limit)});
end

function text = amount(value, unit)
  if strcmp(unit, 'Y') && value < 0.75
    text = sprintf('Y/%.4g', round(10 / value) / 10);
  else
    text = sprintf('%.3g %s', value, unit);
  end
end
