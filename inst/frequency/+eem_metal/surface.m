function depth = surface(pieces, f, opts)
  %SURFACE  Each piece's surface impedance over s*mu0, in metres, as if its faces were flat.
  %   DEPTH(1, K, :) is for the top and sides of piece K, DEPTH(2, K, :) for its underside and
  %   DEPTH(3, K, :) without roughness, at the positive frequencies F. It is 0 for perfect metal and
  %   dielectrics. It takes in the pieces under a plating, and the thickness of a layer or a wall.

  s = 2i * pi * reshape(f, 1, []);
  smooth = zeros(numel(pieces), numel(s));
  depth = zeros(3, numel(pieces), numel(s));
  [thickness, foot] = eem_metal.coatings(pieces);
  for k = numel(pieces):-1:1
    piece = pieces(k);
    if isnan(piece.conductor) || isinf(piece.sigma)
      continue
    end
    kappa = eem_metal.wavenumber(piece, s);
    own = piece.mur ./ kappa;
    if thickness(k) > 0
      t = tangent(kappa * thickness(k));
      smooth(k, :) = own .* (smooth(k + 1, :) + own .* t) ./ (own + smooth(k + 1, :) .* t);
    else
      smooth(k, :) = own ./ tangent(kappa * sheet_thickness(piece, opts.wall));
    end
    depth(1, k, :) = smooth(k, :) + eem_metal.rough_depth(piece, piece.roughness, opts.foil, s);
    depth(2, k, :) = smooth(k, :) + ...
                     eem_metal.rough_depth(pieces(foot(k)), piece.roughness_under, opts.foil, s);
    depth(3, k, :) = smooth(k, :);
  end
end

function t = tangent(z)
  t = ones(size(z));
  thin = abs(z) < 50;
  t(thin) = tanh(z(thin));
end

function thickness = sheet_thickness(piece, wall)
  thickness = Inf;
  if strcmp(piece.role, 'shield')
    thickness = wall;
  elseif strcmp(piece.shape.kind, 'layer')
    thickness = min(diff(eem_metal.extent(piece.shape), 1, 2));
    if isinf(thickness) || thickness == 0
      thickness = wall;
    end
  end
end
