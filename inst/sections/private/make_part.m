function part = make_part(caller, role, shape, er, tand, sigma, roughness)
  %MAKE_PART  A shape with a role and its materials, in the format that users save.
  if ~(isfield(shape, 'kind') && isscalar(shape))
    reject_shape(caller, shape);
  end
  part = struct('role', role, 'shape', shape, 'er', er, 'tand', tand, 'sigma', sigma, ...
                'roughness', roughness);
end

function reject_shape(caller, shape)
  if isfield(shape, 'kind')
    error('eem:argument', ['%s: got %d shapes, but a part has one; make a part of each and ', ...
                           'join the parts with [ ]'], caller, numel(shape));
  end
  error('eem:argument', ['%s: expected a shape from eem_rect, eem_circle, eem_polygon, ', ...
                         'eem_strip or eem_layer, but got %s'], caller, eem_check.describe(shape));
end
