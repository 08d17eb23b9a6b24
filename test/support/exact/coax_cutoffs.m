function [kc, kinds] = coax_cutoffs(inner, outer, n)
  %COAX_CUTOFFS  The N lowest cut-off wavenumbers of a round coax with these diameters.
  %   They are the roots of the cross products of Bessel functions.
  a = inner / 2;
  b = outer / 2;
  slope = @(f, m, z) (f(m - 1, z) - f(m + 1, z)) / 2;
  te = @(m, k) slope(@besselj, m, k * a) .* slope(@bessely, m, k * b) - ...
               slope(@besselj, m, k * b) .* slope(@bessely, m, k * a);
  tm = @(m, k) besselj(m, k * a) .* bessely(m, k * b) - besselj(m, k * b) .* bessely(m, k * a);
  crosses = {te, tm};
  % The TE(m,1) modes alone give N below this; a mode of order m lies above m / b.
  highest = (n / 2 + 2) * 2 / (a + b);
  found = zeros(0, 2);
  for m = 0:floor(highest * b)
    k = linspace(max(m, 0.5) / b, highest, 200);
    for kind = 1:2
      cross = @(k) crosses{kind}(m, k);
      for i = find(diff(sign(cross(k))))
        root = fzero(cross, k(i:i + 1), optimset('TolX', 1e-14));
        found = [found; repmat([root, kind], 1 + (m > 0), 1)]; %#ok<AGROW>
      end
    end
  end
  found = sortrows(found);
  names = {'TE', 'TM'};
  kc = found(1:n, 1)';
  kinds = names(found(1:n, 2));
end
