function lines = dispersive_lines()
  %DISPERSIVE_LINES  Lines of perfect metal, with eeff and Zc = 2*P/|I|^2 at frequencies f.
  %   The values, and the lowest cut-offs of the shielded lines, are from conforming edge and nodal
  %   finite elements of degree 7, good to 2e-7 in eeff and 1e-6 in Zc.

  mm = 1e-3;
  perfect = {'sigma', Inf};
  box = @(w, h, y) eem_shield(eem_rect(w * mm, h * mm, 'center', [0, y * mm]), perfect{:});
  bar = @(w, t, y) eem_signal(eem_rect(w * mm, t * mm, 'center', [0, y * mm]), perfect{:});
  slab = @(h, er) eem_dielectric(eem_layer(0, h * mm), er);
  coax = [eem_coax(1 * mm, 4 * mm, perfect{:}), eem_dielectric(eem_circle(1 * mm), 9.8)];
  post = [box(10, 5, 0), bar(4, 2, 0), ...
          eem_dielectric(eem_rect(1 * mm, 1.5 * mm, 'center', [0, -1.75 * mm]), 2.1)];
  rows = {'layered coax', coax, [10 20 30], [1.8531170 1.9922319 2.3406709], ...
          [55.242425 39.022158 21.092657], [30.257396 30.257396 51.556360]
          'bar on a post', post, [5 10 15], [1.0818232 1.0876410 1.0980759], ...
          [39.50481 39.55758 40.11027], [11.61020 20.26498 29.51201]
          'boxed alumina', [box(6, 4, 2), bar(0.6, 0.005, 0.6375), slab(0.635, 9.8)], ...
          [1 10 20 40], [6.3685531 6.7675632 7.2887324 8.0817568], ...
          [49.752569 49.945639 52.978357 63.091092], [22.172479 30.505151 33.673075]
          'open alumina', eem_microstrip(0.6 * mm, 0.635 * mm, 0.005 * mm, 9.8, perfect{:}), ...
          [5 10 20], [6.627236 6.837372 7.299506], [50.40598 50.82287 53.24324], []
          'open FR-4', eem_microstrip(3 * mm, 1.6 * mm, 0.035 * mm, 4.4, perfect{:}), ...
          [5 10], [3.438208 3.612580], [50.81043 53.02092], []
          'strip in a large box', [box(34.74, 53.17, 26.585), bar(3.04, 0, 3.17), ...
                                   slab(3.17, 11.7)], 4, 8.810042, 49.19411, []};
  rows(:, [3 6]) = cellfun(@(gigahertz) {1e9 * gigahertz}, rows(:, [3 6]));
  lines = cell2struct(rows, {'name', 'section', 'f', 'eeff', 'Zc', 'cutoffs'}, 2)';
end
