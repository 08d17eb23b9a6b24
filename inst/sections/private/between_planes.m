function section = between_planes(signals, h, er, opts)
  %BETWEEN_PLANES  The shapes SIGNALS in a uniform filling between ground planes at y = 0 and h.
  planes = {eem_layer(-Inf, 0), eem_layer(h, Inf)};
  section = with_filling([line_metal('signal', signals, opts), ...
                          line_metal('ground', planes, opts)], er, opts.tand);
end
