function [reflection, through] = end_response(network, x, inner)
  %END_RESPONSE  An end network of FIT_DISPERSION, seen from outside at the frequencies X*fmax.
  %   INNER is the reflection of what lies behind it, and THROUGH the wave that arrives there.
  %   X is a column. Each column of NETWORK's values is a network, and gives a column of results.

  delay = ones(size(x));
  for k = 1:size(network.centres, 1)
    pole = network.centres(k, :).^2 - x.^2 + 1i * x .* (network.centres(k, :) ./ network.Q(k, :));
    delay = delay .* conj(pole) ./ pole;
  end
  inner = inner .* delay.^2;
  volts = 1 + inner;
  amps = 1 - inner;
  for k = 1:size(network.ladder, 1)
    if network.in_series(k)
      volts = volts + 1i * x .* network.ladder(k, :) .* amps;
    else
      amps = amps + 1i * x .* network.ladder(k, :) .* volts;
    end
  end
  reflection = (volts - amps) ./ (volts + amps);
  through = 2 * delay ./ (volts + amps);
end
