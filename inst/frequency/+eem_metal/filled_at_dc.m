function solid = filled_at_dc(pieces)
  %FILLED_AT_DC  The pieces over which the estimate spreads the current at DC.
  %   They are those of each conductor that is finite, and has resistance throughout.

  conductors = [pieces.conductor];
  layers = arrayfun(@(piece) is_layer(piece.shape), pieces);
  free = isinf([pieces.sigma]) | [pieces.london] > 0 | strcmp({pieces.role}, 'shield') | ...
         reshape(layers, 1, []);
  solid = ~isnan(conductors) & ~any(conductors == reshape(conductors(free), [], 1), 1);
end

function yes = is_layer(shape)
  yes = strcmp(shape.kind, 'layer') || (strcmp(shape.kind, 'hollow') && is_layer(shape.outer));
end
