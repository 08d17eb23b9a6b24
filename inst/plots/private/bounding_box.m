function box = bounding_box(z)
  %BOUNDING_BOX  [x1 x2 y1 y2] round the complex points Z.
  box = [min(real(z(:))), max(real(z(:))), min(imag(z(:))), max(imag(z(:)))];
end
