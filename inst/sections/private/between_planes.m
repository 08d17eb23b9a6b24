function parts = between_planes(signals, line, opts)
  %BETWEEN_PLANES  The parts SIGNALS in a uniform filling between ground planes at y = 0 and h.
  zero = 0 * line.h;
  planes = [layers(zero - Inf, zero), layers(line.h, zero + Inf)];
  parts = [signals, make_metal('ground', planes, opts.metal)];
  parts = with_filling(parts, line.er, opts.tand);
end
