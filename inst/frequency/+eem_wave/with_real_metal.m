function metal = with_real_metal(r, L, C, quasi, inner, doubt, growth)
  %WITH_REAL_METAL  How the metal's loss changes as its current follows the full-wave field.
  %   R holds the surface integrals of the gateway's 'waves'. L and C are for perfect metal, and
  %   QUASI is C without dispersion, all with the two static points first. INNER is what the eddy
  %   currents add to the quasi-TEM inductance, and the row DOUBT their relative error. All are over
  %   mu0, and capacitances over eps0. The row GROWTH is from EEM_WAVE.MEDIUM.
  %
  %   METAL.L and METAL.C are pages to add. METAL.err, a page each, estimates the error of METAL.L.
  %   The metal's own effect on the field adds the pages METAL.along to that, and the row
  %   METAL.second_order to the relative error.

  static = 1:size(inner, 1);
  own = 3:size(L, 3);
  [change, err] = eem_wave.moved_current(r, inner, ...
                                         doubt .* eem_page.magnitude(L(static, static, own)));
  change = eem_wave.without_rounding(change, inner, growth);

  % Currents across the line go with its voltages, and so add to C. Both terms hold for the
  % inductance of E x H, and are carried over to that of the power.
  by_field = r.inductance(:, :, own);
  across = eem_page.solve(L(:, :, own), r.across(:, :, own));
  across = eem_page.solve(by_field, permute(across, [2 1 3]));
  carried = eem_page.solve(by_field(static, static, :), inner + change);
  metal.L = change + eem_page.product(r.by_power(static, static, own), carried);
  metal.C = eem_wave.without_rounding(across, quasi(:, :, own), growth);

  % A superconductor has next to no loss, and so next to no error in it.
  size_inner = eem_page.magnitude(inner);
  lossy = min(sqrt(2) * eem_page.magnitude(imag(inner)) ./ (size_inner + realmin), 1);
  metal.err = eem_wave.without_rounding(reshape((1 + 1i * lossy) .* err, 1, 1, []), inner, growth);

  % The metal's own field along the line changes the dielectric's loss in that direction.
  size_L = eem_page.magnitude(L(static, static, own) + inner);
  along = eem_page.magnitude(imag(L(static, static, own) - L(static, static, 1)));
  metal.along = reshape((1 + 1i) * along .* size_inner ./ size_L, 1, 1, []);

  % The metal also shifts eeff, and the power-current impedance follows that shift a few times more
  % steeply than it does the frequency: 2.1 times at most in the exact layered coax.
  steepness = 2.5;
  size_C = eem_page.magnitude(quasi(:, :, own));
  moved = eem_page.magnitude(L(:, :, own) - L(:, :, 1)) ./ eem_page.magnitude(L(:, :, own)) + ...
          eem_page.magnitude(C(:, :, own) - quasi(:, :, own)) ./ size_C;
  metal.second_order = steepness * moved .* size_inner ./ size_L + ...
                       eem_page.magnitude(metal.L) ./ size_L + ...
                       eem_page.magnitude(metal.C) ./ size_C;
end
