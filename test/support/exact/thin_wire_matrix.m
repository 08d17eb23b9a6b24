function P = thin_wire_matrix(centres, radii)
  %THIN_WIRE_MATRIX  Z0 over eta0 of thin wires above the plane y = 0, by the method of images.
  %   CENTRES are x + 1i*y. The relative error is about the square of radius over distance.
  z = centres(:);
  P = log(abs(z - z') ./ (abs(z - z.') + diag(radii))) / (2 * pi);
end
