function shapes = circles(diameter, x, y)
  %CIRCLES  A column of cells with the shapes of EEM_CIRCLE, for columns of sizes and centres.
  center = num2cell([x, y] + 0 * diameter, 2);
  shapes = num2cell(struct('kind', 'circle', 'radius', num2cell(diameter / 2), 'center', center));
end
