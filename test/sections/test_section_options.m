% Each option of the shapes and named lines, seen in a result whose value has a closed form.

%!shared eta0, mu0, mm
%! eta0 = 376.730313668;
%! mu0 = eta0 / 299792458;
%! mm = 1e-3;

%!function Z = between_planes(radius, y, h)
%!  Z = 376.730313668 / (2 * pi) * log(2 * h / (pi * radius) * sin(pi * y / h));
%!endfunction

%!function ratio = elliptic_ratio(m)
%!  ratio = ellipke(1 - m) / ellipke(m);
%!endfunction

%!function part = part_at(extra, x, y)
%!  [~, ~, ~, part] = eem_field(eem_solve([eem_coax(0.2, 20), extra], 'tol', 1e-3), x, y);
%!endfunction

%!test % corners rounded all the way make a circle, wherever its centre is
%! eccentric = eta0 / (2 * pi) * acosh((4 + 36 - 4 * 1.3^2) / 24);
%! square = [-1 -1; 1 -1; 1 1; -1 1] + [0.5 1.2];
%! for shape = {eem_rect(2, 2, 'radius', 1, 'center', [0.5 1.2], 'angle', 0.3), ...
%!              eem_polygon(square, 'radius', 1), eem_circle(1, 'center', [-1.2 0.5])}
%!   assert_solves([eem_shield(eem_circle(3)), eem_signal(shape{1})], eccentric);
%! end
%! assert_solves(eem_coax(2, 6, 'offset', [0.5 1.2], 'er', 4), eccentric / 2);

%!test % an angle turns anticlockwise about the centre, and a layer ends where 'x' says
%! bar = eem_dielectric(eem_rect(4, 0.4, 'center', [4 1], 'angle', pi / 4), 2);
%! assert(part_at(bar, [5 5 3 5.5], [2 0 0 1]), [3 0 3 0]);
%! slab = eem_dielectric(eem_layer(2, 1, 'x', [-3 4]), 2);
%! assert(part_at(slab, [-3.1 -2.9 3.9 4.1 0], [1.5 1.5 1.5 1.5 2.1]), [0 3 3 0 0]);

%!test % a coax's offset goes along x, or to the point
%! inside = @(offset, x, y) eem_field(eem_solve(eem_coax(1, 6, 'offset', offset)), x, y) == 1;
%! assert(inside(2, [2 -2 0], [0 0 2]), [true false false]);
%! assert(inside([-1 2], [-1 2 1], [2 -1 2]), [true false false]);

%!test % thin rods and strips between planes; a strip acts as a rod of half its width
%! sol = eem_solve({eem_slabline(1e-4, 2, 'offset', 0.6, 'er', 4), ...
%!                  eem_stripline(2e-4, 2, 0, 4, 'offset', 0.6)});
%! assert([sol.Z0], between_planes(5e-5, 1.6, 2) / 2 * [1 1], -1e-7);
%! assert([eem_field(sol(1), 0, 1.6), eem_field(sol(2), 0, 1.6)], [1 1], 1e-6);
%! pair = eem_solve(eem_slabline(1e-4, 2, 'gap', 0.5));
%! mutual = eta0 / (2 * pi) * log(coth(pi * 0.5001 / 4));
%! assert([pair.Zeven, pair.Zodd], between_planes(5e-5, 1, 2) + [1 -1] * mutual, -1e-7);

%!test % a pair of narrow microstrips in air
%! sol = eem_solve(eem_microstrip(2e-4, 1, 0, 1, 'gap', 0.5));
%! assert(sol.Z0, eta0 * thin_wire_matrix([0 0.5002] + 1i, [5e-5 5e-5]), -1e-7);

%!test % thin coplanar lines in air, by conformal mapping: finite grounds, a pair, and a backing
%! [a, b, c] = deal(0.5, 0.8, 1.5);
%! m = a^2 / b^2 * (c^2 - b^2) / (c^2 - a^2);
%! assert_solves(eem_cpw(1, 0.3, 1, 0, 1, 'groundwidth', 0.7), eta0 / 4 * elliptic_ratio(m));
%! pair = eem_solve(eem_cpw(0.3, 0.7, 1, 0, 1, 'gap', 1));
%! assert(pair.Zeven, eta0 / 2 * elliptic_ratio((b^2 - a^2) / (c^2 - a^2)), -1e-8);
%! backed = eem_solve(eem_cpw(1e-3, 1e4, 1, 0, 1, 'backed', true));
%! assert(backed.Z0, eta0 / (2 * pi) * log(8e3), -1e-7);

%!test % a very thick mask of the substrate's material is a uniform filling
%! for line = {@eem_microstrip, @(w, varargin) eem_cpw(w, mm, varargin{:}, 'backed', true)}
%!   sol = eem_solve(line{1}(mm, mm, 0, 3, 'mask', [3000 * mm, 3, 0.01], 'tand', 0.01, ...
%!                           'sigma', Inf), 'tol', 1e-6);
%!   p = eem_rlgc(sol, 1e6, 'method', 'estimate');
%!   assert([sol.eeff, p.G / (2e6 * pi * p.C)], [3, 0.01], -1e-5);
%! end

%!test % 'sigma' and 'etch' set the resistance at DC: a trapezoid, and finite grounds in parallel
%! area = (0.4 - 0.03 / 2) * 0.05 * mm^2;
%! grounds = 2 * (1 - 0.03 / 2) * 0.05 * mm^2;
%! etched = {0.05 * mm, 3, 'etch', 0.03 * mm};
%! lines = {@eem_microstrip, [{0.4 * mm, mm}, etched], area
%!          @eem_stripline, [{0.4 * mm, mm}, etched], area
%!          @eem_cpw, [{0.4 * mm, 0.2 * mm, mm}, etched], area
%!          @eem_coax, {mm, 3 * mm}, pi / 4 * mm^2
%!          @eem_slabline, {mm, 3 * mm}, pi / 4 * mm^2
%!          @eem_cpw, [{0.4 * mm, 0.2 * mm, mm}, etched, {'groundwidth', mm}], ...
%!          1 / (1 / area + 1 / grounds)};
%! for line = lines'
%!   sol = eem_solve(line{1}(line{2}{:}, 'sigma', 2e7), 'tol', 1e-4);
%!   assert(eem_rlgc(sol, 0, 'method', 'estimate').Rdc, 1 / (2e7 * line{3}), -1e-9);
%! end

%!test % 'sigma' and 'roughness' reach ALL metal of each named line, and 'tand' its dielectric
%! % A thin skin's R goes as 1/sqrt(sigma), times the factor of Hammerstad and Jensen.
%! f = 1e12;
%! factor = 2 * (1 + 2 / pi * atan(1.4 * (0.1e-6)^2 * pi * f * mu0 * 1e7));
%! lines = {@(varargin) eem_microstrip(1, 1, 0.2, 1, varargin{:})
%!          @(varargin) eem_stripline(1, 2, 0.2, 1, varargin{:})
%!          @(varargin) eem_cpw(1, 0.5, 1, 0.2, 1, 'backed', true, varargin{:})
%!          @(varargin) eem_coax(1, 3, varargin{:})
%!          @(varargin) eem_slabline(1, 2, varargin{:})};
%! constants = @(section) eem_rlgc(eem_solve(section, 'tol', 1e-4), f, 'method', 'estimate');
%! for k = 1:numel(lines)
%!   rough = constants(lines{k}('sigma', 1e7, 'roughness', 0.1e-6, 'tand', 1e-3));
%!   assert(rough.R / constants(lines{k}('sigma', 4e7)).R, factor, -1e-4);
%!   if any(k == [2 4 5])
%!     assert(rough.G / (2 * pi * f * rough.C), 1e-3, -1e-5);
%!   end
%! end

%!test % half the field of a thin coplanar line is in a thick substrate, and so is its loss
%! sol = eem_solve(eem_cpw(mm, mm, 1e4 * mm, 0, 4, 'tand', 1e-3, 'sigma', Inf), 'tol', 1e-6);
%! p = eem_rlgc(sol, 1e3, 'method', 'estimate');
%! assert(p.G / (2e3 * pi * p.C), 1e-3 * 4 / 5, -1e-5);

%!test % a coplanar line's mask covers its grounds as it does its signal
%! for groundwidth = [2 Inf]
%!   sol = eem_solve(eem_cpw(1, 1, 1, 0.3, 4, 'mask', [0.1 3], 'groundwidth', groundwidth), ...
%!                   'tol', 1e-3);
%!   [~, ~, ~, part] = eem_field(sol, [0 2.5 -2.5 1.45 2.5 1.35], [1.35 1.35 1.35 1.2 1.45 1.2]);
%!   assert([sol.section(part(1:4)).er, part(5:6)], [3 3 3 3 0 0]);
%! end
