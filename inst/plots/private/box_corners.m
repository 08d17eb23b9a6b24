function z = box_corners(box)
  %BOX_CORNERS  The corners of [x1 x2 y1 y2] as a complex column, counter-clockwise.
  z = complex(box([1 2 2 1]), box([3 3 4 4])).';
end
