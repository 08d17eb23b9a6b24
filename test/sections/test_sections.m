% What the builders make, and how they take the mistakes that people make.

%!test
%! % Each dimension of a microstrip measures what its sketch says.
%! s = eem_microstrip(4, 2, 3, 4.4, 'gap', 1, 'etch', 1, 'tand', 0.02, 'sigma', 4e7, ...
%!                    'roughness', 1e-6);
%! assert ({s.role}, {'signal', 'signal', 'ground', 'dielectric'})
%! assert (s(1).shape.xy, [-4.5 2; -0.5 2; -1 5; -4 5])
%! assert (s(2).shape.xy, [0.5 2; 4.5 2; 4 5; 1 5])
%! assert ([s(3).shape.y, s(4).shape.y], [-Inf 0 0 2])
%! assert ([s.er; s.tand], [1 1 1 4.4; 0 0 0 0.02])
%! assert ([s.sigma; s.roughness], [4e7 4e7 4e7 Inf; 1e-6 1e-6 1e-6 0])

%!test
%! % The mask is equally thick on the substrate, on the top and square to a leaning wall.
%! s = eem_microstrip(10, 1, 4, 4, 'etch', 6, 'mask', [0.4 3 0.03]);
%! assert (s(4).shape.y, [1 1.4])
%! assert (s(5).shape.xy(3:4, 2), [5.4; 5.4], 1e-14)
%! assert ((s(5).shape.xy(2:3, :) - [5 1]) * [0.8; 0.6], [0.4; 0.4], 1e-14)
%! assert ([s(4:5).er; s(4:5).tand], [3 3; 0.03 0.03])
%! assert (eem_microstrip(1, 1, 0.1, 4, 'mask', [0 3]), eem_microstrip(1, 1, 0.1, 4))

%!test
%! s = eem_stripline(2, 10, 1, 3, 'offset', 2);
%! assert (s(1).shape, eem_rect(2, 1, 'center', [0 7]))
%! assert ([s(2).shape.y, s(3).shape.y], [-Inf 0 10 Inf])
%! s = eem_stripline(2, 10, 0, 3, 'gap', 1, 'etch', 0.5);
%! assert ([s(1:2).shape], [eem_strip([-2.5 5], [-0.5 5]), eem_strip([0.5 5], [2.5 5])])

%!test
%! s = eem_slabline(2, 10, 'gap', 1, 'offset', -1);
%! assert ([s(1:2).shape], [eem_circle(1, 'center', [-1.5 4]), eem_circle(1, 'center', [1.5 4])])

%!test
%! s = eem_cpw(2, 1, 3, 0.5, 4, 'gap', 1);
%! assert ([s(3:4).shape], [eem_layer(3, 3.5, 'x', [-Inf -3.5]), eem_layer(3, 3.5, 'x', [3.5 Inf])])
%! s = eem_cpw(2, 1, 3, 0.5, 4, 'groundwidth', 6, 'backed', 1);
%! assert (s(2).shape, eem_layer(-Inf, 0))
%! assert (s(4).shape, eem_rect(6, 0.5, 'center', [5 3.25]))

%!test
%! % Infinite side grounds, etched and masked, are the limit of wide ones.
%! line = @(varargin) eem_cpw(1, 0.4, 1, 0.2, 4, 'etch', 0.1, 'mask', [0.05 3], 'backed', true, ...
%!                            varargin{:});
%! sol = eem_solve({line(), line('groundwidth', 3000)}, 'tol', 1e-7);
%! assert (sol(1).Z0, sol(2).Z0, -1e-6)

%!test
%! % Etch may leave a triangle, or be too small to matter; a thin mask changes little.
%! triangle = eem_signal(eem_polygon([-0.15 1; 0.15 1; 0 1.1]));
%! strip = eem_microstrip(0.3, 1, 0.1, 4);
%! assert_same_line(eem_microstrip(0.3, 1, 0.1, 4, 'etch', 0.3), [triangle, strip(2:3)]);
%! assert_same_line(eem_cpw(1, 1, 1, 0.1, 4, 'etch', 1e-15), eem_cpw(1, 1, 1, 0.1, 4));

%!test
%! % A column of parts, or parts in braces, are the same section.
%! parts = eem_coax(1, 2, 'er', 2);
%! sol = eem_solve(parts);
%! assert (eem_solve(parts'), sol)
%! assert (eem_solve(num2cell(parts)), sol)
%! assert (eem_solve({parts}), sol)
%! assert (eem_solve(parts, 'TOL', 1e-8), sol)

%!assert (size(eem_solve(cell(0, 3))), [0 3])
%!assert (eem_microstrip(int16(3), single(1.5), uint8(0), int8(4)), eem_microstrip(3, 1.5, 0, 4))
%!assert (eem_rect(sparse(2), 1), eem_rect(2, 1))

%!test
%! disc = eem_circle(1);
%! mistakes = {@() eem_solve(disc), 'eem_solve: .*a shape; give it a role'
%!             @() eem_solve({eem_shield(disc), disc}), 'eem_solve: .*a shape; give it a role'
%!             @() eem_solve({eem_coax(1, 2), 5}), 'eem_solve: member 2: expected a section'
%!             @() eem_solve(eem_solve(eem_coax(1, 2))), 'sol.section'
%!             @() eem_solve(eem_shield(disc), eem_signal(disc)), 'join parts with \[ \]'
%!             @() eem_solve(eem_coax(1, 2), 1e-6), 'name of an option \(''tol'', ''invalid''\)'
%!             @() eem_solve(eem_coax(1, 2), 'tol'), '''tol'' has no value'
%!             @() eem_solve(eem_coax(1, 2), 'tol', 0), 'tol is 0, .* 1e-12 to 0.1'
%!             @() eem_solve(eem_coax(1, 2), 'invalid', NaN), 'invalid is NaN, .*''nan'''
%!             @() eem_shield([disc, disc]), 'eem_shield: got 2 shapes'
%!             @() eem_signal({disc, 1}), 'eem_signal: expected a shape .* as piece 2'
%!             @() eem_dielectric(disc), 'eem_dielectric: er is missing'
%!             @() eem_dielectric(disc, 'er', 4), 'er is the text ''er'''
%!             @() eem_dielectric(disc, Inf), 'er is Inf'
%!             @() eem_dielectric(disc, NaN), 'er is NaN'
%!             @() eem_circle(1, 'centre', [0 0]), 'unknown option ''centre''.*''center'''
%!             @() eem_circle(1, 'center', 1), 'center is 1, but must be a point'
%!             @() eem_rect([1 2], 1), 'width is \[1 2\], but must be one number'
%!             @() eem_polygon([0 1 0], [0 0 1]), 'must be n-by-2'
%!             @() eem_polygon([0 0; 1 NaN; 0 1]), 'xy\(5\) is NaN'
%!             @() eem_strip(0, 0, 1, 1), 'eem_strip\(\[x1 y1\], \[x2 y2\]\)'
%!             @() eem_layer(Inf, Inf), 'nowhere'
%!             @() eem_coax(1, 0), 'eem_coax: do is 0'
%!             @() eem_coax(1, 2, 'er', 2 - 0.1i), 'eem_coax: .*''tand'''
%!             @() eem_microstrip(1, 1, 0, 0.9), 'eem_microstrip: er is 0.9'
%!             @() eem_microstrip(1, 1, 0, 4, 'gap', 0), 'eem_microstrip: gap is 0'
%!             @() eem_microstrip(1, 1, 0, 4, 'mask', [3.5 0.02]), 'the mask''s er is 0.02'
%!             @() eem_cpw(1, 1, 1, 0, 4, 'backed', 'no'), 'backed is the text ''no'''
%!             @() eem_cpw(1, 1, 1, 0, 4, 'groundwidth', 0), 'groundwidth is 0'};
%! for k = 1:size(mistakes, 1)
%!   assert_rejected(mistakes{k, 1}, 'eem:argument', mistakes{k, 2});
%! end

%!error id=eem:geometry eem_stripline(1, 1, 0.1, 4, 'etch', 1.1)
