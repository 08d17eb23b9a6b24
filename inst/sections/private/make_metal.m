function part = make_metal(role, shapes, metal)
  %MAKE_METAL  Metal parts from a cell array of shapes; see MAKE_PART.
  %   METAL holds sigma and roughness, and in `material` what the six fields have no place for.
  if ~isempty(metal.material)
    for k = 1:numel(shapes)
      shapes{k}.material = metal.material;
    end
  end
  part = make_part(role, shapes, 1, 0, metal.sigma, metal.roughness);
end
