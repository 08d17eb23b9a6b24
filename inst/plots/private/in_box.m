function inside = in_box(z, box)
  %IN_BOX  Which of the complex points Z lie in [x1 x2 y1 y2].
  inside = real(z) >= box(1) & real(z) <= box(2) & imag(z) >= box(3) & imag(z) <= box(4);
end
