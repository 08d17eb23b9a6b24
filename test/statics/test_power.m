% Tests of eem_power, against closed forms.

%!shared eta0, wires
%! eta0 = 376.730313668;
%! wire = @(x) eem_signal(eem_circle(1e-3, 'center', [x, 10]));
%! wires = eem_solve([wire(-2e-3), wire(2e-3), eem_ground(eem_layer(-Inf, 0))]);

%!test % round coax, filled
%! r = eem_power(eem_solve(eem_coax(3e-3, 10e-3, 'er', 2.25)), 'breakdown', 2e7);
%! Emax = 2 / (3e-3 * log(10 / 3));
%! Z0 = eta0 / (3 * pi) * log(10 / 3);
%! assert([r.Emax, norm(r.at), r.voltage, r.power], ...
%!        [Emax, 1.5e-3, 2e7 / Emax, (2e7 / Emax)^2 / (2 * Z0)], -1e-6);

%!test % eccentric coax: the field is that of two line charges
%! for offset = [0.1 1 1.49 1.4999]
%!   r = eem_power(eem_solve(eem_coax(1, 4, 'offset', offset)));
%!   centre = (4 - 0.25 - offset^2) / (2 * offset);
%!   focus = sqrt(centre^2 - 0.25);
%!   Emax = focus / (0.5 * (centre - 0.5)) / acosh((17 - 4 * offset^2) / 8);
%!   assert(r.Emax, Emax, -1e-5);
%!   assert(r.at, [offset + 0.5, 0], 0.01);
%! end

%!test % the peak can lie in a ring of air, away from all metal
%! r = eem_power(eem_solve([eem_coax(2, 8), eem_dielectric(eem_circle(2), 5)]));
%! assert([r.Emax, norm(r.at)], [1 / (2 * (log(2) / 5 + log(2))), 2], -1e-5);

%!test % on a rounded bar the peak grows as the radius to the power -1/3
%! peak = @(radius) eem_power(nthargout(2, @rectcoax, .2, .4, .5, 1, 'radius', radius));
%! r = [peak(1e-5), peak(8e-5), peak(1e-8)];
%! assert([r.Emax] / r(1).Emax, [1, 1 / 2, 10], -1e-5);
%! assert(max([r.err]) < 2e-5);

%!test % the odd mode of two wires far above a plane is the two-wire line
%! r = eem_power(wires, 'mode', 'Odd');
%! Emax = sqrt(3) / (1e-3 * acosh(2));
%! assert([r.Emax, r.power], [Emax, (6e6 / Emax)^2 / (2 * eta0 / pi * acosh(2))], -1e-5);
%! assert(eem_power(wires, 'volts', [5; -5]).power, r.power, -1e-6);
%! by_number = [eem_power(wires, 'mode', 1).power, eem_power(wires, 'mode', 2).power];
%! assert(sort(by_number), [r.power, eem_power(wires, 'mode', 'even').power], -1e-5);

%!warning id=eem:notAMode
%! wire = @(x) eem_signal(eem_circle(0.2, 'center', [x 1.3]));
%! eem_power(eem_solve([wire(-0.5), wire(0.5), eem_ground(eem_layer(-Inf, 0)), ...
%!                      eem_dielectric(eem_layer(0, 1), 4)]));

%!error <unbounded at the sharp corner or edge of part . \(signal\)>
%! eem_power(eem_solve(eem_stripline(1, 2, 0, 1)));
%!error id=eem:sharpCorner
%! eem_power(nthargout(2, @rectcoax, .2, .4, .5, 1, 'method', 'classic', 'electrodes', 200));
%!error <not both> eem_power(wires, 'mode', 1, 'volts', [1 1])
%!error <only 2> eem_power(wires, 'mode', 3)
%!error <no wave> eem_power(wires, 'volts', [0 0])
%!error <needs two signals> eem_power(eem_solve(eem_coax(1, 2)), 'mode', 'odd')
%!error <breakdown is 0> eem_power(wires, 'breakdown', 0)
%!error <solve again> wires.section(1).shape.radius = 5e-4; eem_power(wires)
%!error <part 3 \(dielectric\) meets part . \(s.*at a right angle>
%! eem_power(eem_solve([eem_coax(1, 4), eem_dielectric(eem_rect(0.3, 5), 2.1)]));
%!error <corner or edge of part 3 \(dielectric\).*eem_polygon$>
%! eem_power(eem_solve([eem_coax(1, 4), eem_dielectric(eem_rect(2, 2), 2.1)]));
