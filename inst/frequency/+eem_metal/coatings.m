function [thickness, foot] = coatings(pieces)
  %COATINGS  Which pieces coat the next one, as a plating does.
  %   THICKNESS(K) is how far piece K stands out above or below the next, if that lies within it,
  %   and otherwise 0. FOOT(K) is the piece whose metal carries the current on K's underside. That
  %   is K, unless K only rims the underside of the piece that it coats.

  thickness = zeros(size(pieces));
  foot = 1:numel(pieces);
  rounding = 1e-9;
  for k = reshape(fliplr(find(diff([pieces.part]) == 0)), 1, [])
    outer = eem_metal.extent(pieces(k).shape);
    margins = (outer - eem_metal.extent(pieces(k + 1).shape)) .* [-1 1];
    slack = rounding * max(abs(outer(isfinite(outer))));
    if ~any(margins(:) < -slack) && all(isfinite(outer(2, :)))
      thickness(k) = max(margins(2, :));
      if min(margins(2, :)) <= slack && thickness(k) > slack
        foot(k) = foot(k + 1);
      end
    end
  end
end
