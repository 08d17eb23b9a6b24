function Z = wire_impedance(d, h, sigma, f)
  %WIRE_IMPEDANCE  Series impedance per metre of a wire of diameter D, at H above a perfect plane.
  %   An independent solution in multipoles: the wire answers each harmonic of its image's field
  %   with a ratio of Bessel functions. Two such wires, 2*H apart, have twice this impedance.

  mu = 376.730313668 / 299792458;
  ratio = d / (2 * (d + 2 * h));
  m = (1:40)';
  shifts = exp(gammaln(m + m') - gammaln(m + 1) - gammaln(m')) .* ratio.^(m + m');
  Z = zeros(size(f));
  for k = 1:numel(f)
    x = d / 2 * sqrt(2i * pi * f(k) * mu * sigma);
    answers = besseli(m + 1, x, 1) ./ besseli(m - 1, x, 1);
    poles = (eye(numel(m)) - answers .* shifts) \ (answers .* ratio.^m ./ m);
    Z(k) = 2 * x * besseli(0, x, 1) / (besseli(1, x, 1) * pi * d^2 * sigma) - ...
           1i * f(k) * mu * (log(ratio) + sum(poles .* ratio.^m));
  end
end
