function restore = seeded_random(seed)
  %SEEDED_RANDOM  Seed RAND until the returned object is cleared.
  before = rng();
  restore = onCleanup(@() rng(before));
  rng(seed);
end
