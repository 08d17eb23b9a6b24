function part = make_part(role, shapes, er, tand, metal)
  %MAKE_PART  Shapes with a role and their materials, in the format that users save.
  %   SHAPES is a cell array, and PART takes its size. ER may be a cell array of that size too.
  %   METAL holds sigma and roughness, and in `material` what the six fields have no place for.
  if ~isempty(metal.material)
    for k = 1:numel(shapes)
      shapes{k}.material = metal.material;
    end
  end
  part = struct('role', role, 'shape', shapes, 'er', er, 'tand', tand, 'sigma', metal.sigma, ...
                'roughness', metal.roughness);
end
