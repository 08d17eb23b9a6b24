function x = log_uniform(low, high)
  %LOG_UNIFORM  A random number whose logarithm is uniform.
  x = low * (high / low)^rand();
end
