function part = make_part(role, shapes, er, tand, sigma, roughness)
  %MAKE_PART  Shapes with a role and their materials, in the format that users save.
  %   SHAPES is a cell array, and PART takes its size. ER may be a cell array of that size too.
  part = struct('role', role, 'shape', shapes, 'er', er, 'tand', tand, 'sigma', sigma, ...
                'roughness', roughness);
end
