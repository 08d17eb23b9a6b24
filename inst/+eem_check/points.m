function [x, y] = points(caller, x, y)
  %POINTS  Finite coordinates, as two arrays of their common size.
  x = eem_check.array(caller, 'x', x, 'finite');
  y = eem_check.array(caller, 'y', y, 'finite');
  most_points = 2.5e7;
  sizes = ones(2, max(ndims(x), ndims(y)));
  sizes(1, 1:ndims(x)) = size(x);
  sizes(2, 1:ndims(y)) = size(y);
  if any(sizes(1, :) ~= sizes(2, :) & all(sizes ~= 1))
    error('eem:argument', ['%s: x has the size %s and y the size %s, but they must ', ...
                           'broadcast: give equal sizes, or a row and a column'], ...
          caller, mat2str(size(x)), mat2str(size(y)));
  end
  common = max(sizes) .* all(sizes > 0);
  if prod(common) > most_points
    error('eem:tooLarge', '%s: x and y give %g points, but the limit is %g a call', ...
          caller, prod(common), most_points);
  end
  x = x + zeros(common);
  y = y + zeros(common);
end
