function [shape, count] = join_pieces(caller, given)
  %JOIN_PIECES  One shape from a shape, or from an array or cell array of them, and their number.
  if isscalar(given) && isfield(given, {'kind', 'pieces', 'material'}) * [1; 2; 2] == 1 % plain
    shape = given;
    count = 1;
    return
  end
  pieces = shape_list(caller, given);
  count = numel(pieces);
  if count == 1
    shape = pieces{1};
  else
    shape = struct('kind', 'pieces', 'pieces', {pieces});
  end
end
