function [factor, prefix] = si_prefix(value)
  %SI_PREFIX  The power of 1000 at or below VALUE, and its prefix as TeX.
  prefixes = {'f', 'p', 'n', '{\mu}', 'm', '', 'k', 'M', 'G', 'T'};
  power = min(4, max(-5, floor(log10(value + (value == 0)) / 3)));
  factor = 1000^power;
  prefix = prefixes{power + 6};
end
