function shapes = strands(rings, radius, pitch)
  %STRANDS  An array of 1, 7, 19, 37, ... circles, packed in RINGS hexagonal rings round one.
  %   Their centres are PITCH apart; by default they touch.
  if nargin < 3
    pitch = 2 * radius;
  end
  [a, b] = meshgrid(-rings:rings);
  z = pitch * (a + b * exp(1i * pi / 3));
  z = z(abs(a + b) <= rings).';
  shapes = arrayfun(@(at) eem_circle(radius, 'center', [real(at), imag(at)]), z);
end
