function shapes = layers(y1, y2, span)
  %LAYERS  A cell column of the shapes of EEM_LAYER, for columns of heights and optional spans.
  x = [-Inf, Inf];
  if nargin > 2
    x = num2cell(span, 2);
  end
  shapes = num2cell(struct('kind', 'layer', 'y', num2cell([y1, y2], 2), 'x', x));
end
