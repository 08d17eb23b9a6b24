function spans = trace_spans(caller, line)
  %TRACE_SPANS  The ends of each trace's base, two columns a trace, centred on x = 0.
  k = find(line.t > 0 & line.etch > line.w, 1);
  if ~isempty(k)
    error('eem:geometry', '%s: etch is %.10g, but the top cannot lose more than w = %.10g', ...
          caller, line.etch(k), line.w(k));
  end
  if isfield(line, 'gap')
    spans = line.w .* [-1, 0, 0, 1] + line.gap .* [-0.5, -0.5, 0.5, 0.5];
  else
    spans = line.w .* [-0.5, 0.5];
  end
end
