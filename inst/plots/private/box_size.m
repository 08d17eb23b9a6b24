function [longest, sides] = box_size(box)
  %BOX_SIZE  The longer side of [x1 x2 y1 y2], and [width height].
  sides = box([2 4]) - box([1 3]);
  longest = max(sides);
end
