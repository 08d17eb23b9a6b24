function depth = surface(pieces, f, opts)
  %SURFACE  Each piece's surface impedance over s*mu0, in metres, as if its faces were flat.
  %   DEPTH(1, K, :) is for the top and sides of piece K and DEPTH(2, K, :) for its underside, at
  %   the positive frequencies F. It is 0 for perfect metal and dielectrics. It takes in
  %   roughness, the pieces under a plating, and the thickness of a layer or a wall.

  s = 2i * pi * reshape(f, 1, []);
  smooth = zeros(numel(pieces), numel(s));
  depth = zeros(2, numel(pieces), numel(s));
  for k = numel(pieces):-1:1
    piece = pieces(k);
    if isnan(piece.conductor) || isinf(piece.sigma)
      continue
    end
    kappa = eem_metal.wavenumber(piece, s);
    own = piece.mur ./ kappa;
    thickness = coating(pieces, k);
    if thickness > 0
      t = tangent(kappa * thickness);
      smooth(k, :) = own .* (smooth(k + 1, :) + own .* t) ./ (own + smooth(k + 1, :) .* t);
    else
      smooth(k, :) = own ./ tangent(kappa * sheet_thickness(piece, opts.wall));
    end
    depth(1, k, :) = smooth(k, :) + eem_metal.rough_depth(piece, piece.roughness, opts.foil, s);
    depth(2, k, :) = smooth(k, :) + ...
                     eem_metal.rough_depth(piece, piece.roughness_under, opts.foil, s);
  end
end

function t = tangent(z)
  t = ones(size(z));
  thin = abs(z) < 50;
  t(thin) = tanh(z(thin));
end

function thickness = coating(pieces, k)
  % How far the piece stands out above or below the next one, if that lies within it; else 0.
  thickness = 0;
  if k < numel(pieces) && pieces(k + 1).part == pieces(k).part
    outer = extent(pieces(k).shape);
    margins = (outer - extent(pieces(k + 1).shape)) .* [-1 1];
    if all(isfinite(outer(:))) && all(margins(:) >= -1e-9 * max(abs(outer(:))))
      thickness = max(margins(2, :));
    end
  end
end

function thickness = sheet_thickness(piece, wall)
  thickness = Inf;
  if strcmp(piece.role, 'shield')
    thickness = wall;
  elseif strcmp(piece.shape.kind, 'layer')
    thickness = min(diff(extent(piece.shape), 1, 2));
    if isinf(thickness) || thickness == 0
      thickness = wall;
    end
  end
end

function box = extent(shape)
  % Rows [left right] and [bottom top].
  switch shape.kind
    case 'hollow'
      box = extent(shape.outer);
    case 'layer'
      box = [shape.x; shape.y];
    case 'circle'
      box = shape.center(:) + shape.radius * [-1 1];
    case 'rect'
      turned = abs([cos(shape.angle), sin(shape.angle); sin(shape.angle), cos(shape.angle)]);
      box = shape.center(:) + turned * shape.size(:) * [-1 1] / 2;
    otherwise
      box = [min(shape.xy, [], 1); max(shape.xy, [], 1)]';
  end
end
