function [spans, t, etch] = coat_traces(spans, t, etch, depth)
  %COAT_TRACES  Traces with their tops and walls moved out, square to them, by DEPTH.
  %   SPANS has two columns for each trace.
  outward = (-1).^(1:size(spans, 2));
  if t(1) == 0
    spans = spans + depth .* outward;
    etch = t;
    t = t + depth;
    return
  end
  spans = spans + (depth .* hypot(1, etch ./ (2 * t))) .* outward;
  height = t + depth;
  etch = etch .* height ./ t;
  t = height;
end
