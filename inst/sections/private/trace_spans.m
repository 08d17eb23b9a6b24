function spans = trace_spans(caller, w, t, opts)
  %TRACE_SPANS  The left and right ends of each trace's base, one row a trace, centred on x = 0.
  if t > 0 && opts.etch > w
    error('eem:geometry', '%s: etch is %.10g, but the top cannot lose more than w = %.10g', ...
          caller, opts.etch, w);
  end
  if isempty(opts.gap)
    spans = [-w, w] / 2;
  else
    spans = [-w, 0; 0, w] + [-1; 1] * (opts.gap / 2);
  end
end
