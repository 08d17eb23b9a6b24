function U = uniform_numbers(seed, height, width)
  %UNIFORM_NUMBERS  A matrix of random numbers in (0, 1), without touching the state of RAND.
  %   L'Ecuyer's combined generator of 1988, with a period of 2^61. Each SEED below 2^32 starts
  %   2^28 numbers after the one before, so no two share a number's place in the sequence.

  count = height * width;
  modulus = 2147483563;
  difference = stream(40014, modulus, seed, count) - stream(40692, 2147483399, seed, count);
  U = reshape((mod(difference, modulus - 1) + 0.5) / (modulus - 1), height, width);
end

function x = stream(multiplier, modulus, seed, count)
  product = @(a, b) mod(uint64(a) .* uint64(b), uint64(modulus)); % below 2^62, so exact
  x = uint64(123456789);
  leap = multiplier;
  for bit = [zeros(1, 28), bitget(seed, 1:32)]
    if bit
      x = product(x, leap);
    end
    leap = product(leap, leap);
  end
  leap = multiplier;
  while numel(x) < count
    x = [x, product(x, leap)]; %#ok<AGROW>
    leap = product(leap, leap);
  end
  x = double(x(1:count));
end
