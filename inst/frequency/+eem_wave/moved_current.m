function [change, err] = moved_current(r, inner, noise)
  %MOVED_CURRENT  The change in the metal's inductance INNER as its current follows the wave.
  %   R holds the surface integrals of the gateway's 'waves', with the two static points first. The
  %   real part of INNER may be off by the row NOISE. ERR, a row, estimates the error of CHANGE.
  %
  %   The wave's current is the static one times a matrix T, fitted at corners and tight bends, and
  %   a misfit. T changes INNER exactly. The misfit is weighed with the metal's electric field,
  %   and the rest of INNER, which that field leaves unexplained, is the measure of its error.

  n = size(inner, 1);
  own = 3:size(r.along, 3);
  static = 1:n;
  wave = size(r.along, 1) / 2 + (1:n);
  as_pages = @(x) reshape(x, 1, 1, []);

  rest = inner - r.driven(static, static, own);
  noise = as_pages(min(noise ./ (eem_page.magnitude(real(rest)) + realmin), 1)) .* real(rest);
  inner = inner - noise;
  rest = rest - noise;

  % The rest is no more than the integral near the bends, if it comes from them at all. What is
  % beyond that, as in metal thinner than its skin, is spread over the whole surface.
  bends = r.at_bends(:, :, own);
  everywhere = r.everywhere(:, :, own);
  size_of = @(G) eem_page.magnitude(G(static, static, :));
  elsewhere = max(eem_page.magnitude(rest) - size_of(bends), 0);
  bends = bends + as_pages(elsewhere ./ (size_of(everywhere) + realmin)) .* everywhere;
  [bend_00, bend_01, bend_11] = deal(bends(static, static, :), bends(static, wave, :), ...
                                     bends(wave, wave, :));
  identity = repmat(eye(n), [1 1 numel(own)]);
  slight = 1e-9; % keeps the fit regular where some metal is perfect
  ridge = slight * as_pages(eem_page.diagonal_sum(bend_00)) + sqrt(realmin);
  T = identity + eem_page.solve(bend_00 + ridge .* identity, bend_01 - bend_00);

  turned = permute(T, [2 1 3]);
  with_misfit = @(G, rows) G(rows, wave, own) - eem_page.product(G(rows, static, own), T);
  linear = eem_page.product(turned, with_misfit(r.driven, static));
  squared = with_misfit(r.along, wave) - eem_page.product(turned, with_misfit(r.along, static));
  % The misfit's own field is taken to fall short of a flat face's as the static one does.
  ratio = eem_page.diagonal_sum(inner) ./ ...
          (eem_page.diagonal_sum(r.along(static, static, own)) + realmin);
  ratio = as_pages(ratio ./ max(abs(ratio), 1));
  change = congruent(T, inner, turned) - inner + linear + permute(linear, [2 1 3]) + ...
           ratio .* squared;

  % The rest's shares among the bends are known to about a half, and those elsewhere not at all.
  spread = misfit(T, bend_00, bend_01, bend_11);
  err = eem_page.magnitude(rest) .* spread / 2 + ...
        elsewhere .* (spread + eem_page.magnitude(T - identity)) + ...
        eem_page.magnitude((1 - ratio) .* squared) / 2;
end

function B = congruent(T, A, T_transposed)
  B = eem_page.product(T_transposed, eem_page.product(A, T));
end

function share = misfit(T, G00, G01, G11)
  % The root mean square of the wave's current less the static one times T, relative to the latter.
  adjoint = conj(permute(T, [2 1 3]));
  left = G11 - 2 * eem_page.product(adjoint, G01) + congruent(T, G00, adjoint);
  left = eem_page.diagonal_sum(left);
  rounding = 100 * eps;
  share = sqrt(max(real(left) ./ (real(eem_page.diagonal_sum(G00)) + realmin) - rounding, 0));
end
