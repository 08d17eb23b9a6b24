function metal = with_real_metal(r, L, C, inner)
  %WITH_REAL_METAL  How the metal's loss changes as its current follows the full-wave field.
  %   R holds the surface integrals of the gateway's 'waves' and L and C are for perfect metal,
  %   all with the two static points first. INNER is what the eddy currents add to the quasi-TEM
  %   inductance. All are over mu0, and capacitances over eps0.
  %
  %   The part of INNER that a surface impedance explains changes with the current at each point.
  %   The rest comes from corners and tight bends, and changes as the current does there.
  %
  %   METAL.L and METAL.C are pages to add. METAL.err, a page each, estimates the error of METAL.L,
  %   and the row METAL.second_order the relative error from the metal's own effect on the field.

  n = size(inner, 1);
  m = size(L, 1);
  own = 3:size(L, 3);
  static = 1:n;
  wave = m + (1:n);

  before = r.along(static, static, own);
  after = r.along(wave, wave, own);
  rest = inner - before;

  % The rest is no more than the integral near the bends, if it comes from them at all. What is
  % beyond that, as in metal thinner than its skin, is spread over the whole surface.
  bends = r.at_bends(:, :, own);
  everywhere = r.everywhere(:, :, own);
  size_of = @(G) eem_page.magnitude(G(static, static, :));
  elsewhere = max(eem_page.magnitude(rest) - size_of(bends), 0);
  bends = bends + reshape(elsewhere ./ (size_of(everywhere) + realmin), 1, 1, []) .* everywhere;
  [bend_00, bend_01, bend_11] = deal(bends(static, static, :), bends(static, wave, :), ...
                                     bends(wave, wave, :));
  identity = repmat(eye(n), [1 1 numel(own)]);
  slight = 1e-9; % keeps the fit regular where some metal is perfect
  ridge = slight * reshape(eem_page.diagonal_sum(bend_00), 1, 1, []) + sqrt(realmin);
  T = identity + eem_page.solve(bend_00 + ridge .* identity, bend_01 - bend_00);
  change = after - before + congruent(T, rest, permute(T, [2 1 3])) - rest;

  % Currents across the line go with its voltages, and so add to C. Both terms hold for the
  % inductance of E x H, and are carried over to that of the power.
  by_field = r.inductance(:, :, own);
  across = eem_page.solve(L(:, :, own), r.across(:, :, own));
  across = eem_page.solve(by_field, permute(across, [2 1 3]));
  carried = eem_page.solve(by_field(static, static, :), inner + change);
  metal.L = change + eem_page.product(r.by_power(static, static, own), carried);
  metal.C = across;

  % Its shares among the bends are known to about a half, and those elsewhere not at all.
  spread = misfit(T, bend_00, bend_01, bend_11);
  err = eem_page.magnitude(rest) .* spread / 2 + ...
        elsewhere .* (spread + eem_page.magnitude(T - identity));

  % The metal's own field along the line changes the dielectric's loss in that direction.
  size_L = eem_page.magnitude(L(static, static, own) + inner);
  along = eem_page.magnitude(imag(L(static, static, own) - L(static, static, 1)));
  metal.err = reshape(hypot(err, along .* eem_page.magnitude(inner) ./ size_L), 1, 1, []);

  size_C = eem_page.magnitude(r.quasi(:, :, own));
  % The metal also shifts eeff, and the power-current impedance follows that shift a few times more
  % steeply than it does the frequency: 2.1 times at most in the exact layered coax.
  steepness = 2.5;
  moved = eem_page.magnitude(L(:, :, own) - L(:, :, 1)) ./ eem_page.magnitude(L(:, :, own)) + ...
          eem_page.magnitude(C(:, :, own) - r.quasi(:, :, own)) ./ size_C;
  metal.second_order = steepness * moved .* eem_page.magnitude(inner) ./ size_L + ...
                       eem_page.magnitude(metal.L) ./ size_L + eem_page.magnitude(across) ./ size_C;
end

function B = congruent(T, A, T_transposed)
  B = eem_page.product(T_transposed, eem_page.product(A, T));
end

function share = misfit(T, G00, G01, G11)
  % The root mean square of the wave's current less the static one times T, relative to the latter.
  adjoint = conj(permute(T, [2 1 3]));
  left = G11 - 2 * eem_page.product(adjoint, G01) + congruent(T, G00, adjoint);
  left = eem_page.diagonal_sum(left);
  share = sqrt(max(real(left), 0) ./ (real(eem_page.diagonal_sum(G00)) + realmin));
end
