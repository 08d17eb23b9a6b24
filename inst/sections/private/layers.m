function shapes = layers(y1, y2, span)
  %LAYERS  A cell column of the shapes of EEM_LAYER, for columns of heights and optional spans.
  if nargin < 3
    x = Inf * [-1, 1];
  else
    x = num2cell(span, 2);
  end
  shapes = num2cell(struct('kind', 'layer', 'y', num2cell([y1, y2], 2), 'x', x));
end
