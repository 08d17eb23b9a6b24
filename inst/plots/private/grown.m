function box = grown(box, share)
  %GROWN  [x1 x2 y1 y2] with each side moved out by a SHARE of the longer side.
  box = box + share * box_size(box) * [-1 1 -1 1];
end
