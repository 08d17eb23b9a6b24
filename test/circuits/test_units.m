% Tests of the warning eem:units: millimetres typed as metres, and lines that are really large.

%!function warned = warns(section)
%!  warning('error', 'eem:units', 'local');
%!  warned = false;
%!  try
%!    eem_check.units('caller', section);
%!  catch failure
%!    assert(failure.identifier, 'eem:units');
%!    warned = true;
%!  end
%!endfunction

%!function section = wires(radius, spacing)
%!  section = [eem_signal(eem_circle(radius)), ...
%!             eem_ground(eem_circle(radius, 'center', [spacing 0]))];
%!endfunction

%!test % ordinary lines warn in mm, mil and um, and not in metres
%! lines = {@(u) eem_microstrip(0.35 * u, 0.2 * u, 0.035 * u, 4.4)
%!          @(u) eem_microstrip(3 * u, 1.6 * u, 0, 4.4)
%!          @(u) eem_microstrip(0.05 * u, 0.025 * u, 0.012 * u, 3.4) % flex
%!          @(u) eem_microstrip(0.1 * u, 0.075 * u, 0.018 * u, 4, 'gap', 0.1 * u)
%!          @(u) eem_stripline(0.075 * u, 0.2 * u, 0.018 * u, 3.7)
%!          @(u) eem_stripline(2.8 * u, 2 * u, 0.035 * u, 1)
%!          @(u) eem_cpw(0.3 * u, 0.15 * u, 0.5 * u, 0.035 * u, 3.6)
%!          @(u) eem_coax(0.9 * u, 2.95 * u, 'er', 2.25) % RG-58
%!          @(u) eem_coax(0.15 * u, 0.42 * u, 'er', 2.1) % 36 AWG
%!          @(u) eem_coax(1.02 * u, 4.6 * u, 'er', 1.45) % RG-6
%!          @(u) eem_coax(0.434 * u, u)
%!          @(u) eem_microstrip(0.3 * u, 0.2 * u, 0.035 * u, 4, 'plating', [0.004 * u, 1.4e7, 10])
%!          @(u) [eem_shield(eem_circle(3 * u)), eem_signal({eem_circle(u), eem_circle(u / 2)})]
%!          @(u) wires(0.25 * u, u)};
%! for k = 1:numel(lines)
%!   got = arrayfun(@(u) warns(lines{k}(u)), [1e-6 1e-3 1 1 / 0.0254 1e3]);
%!   assert([k, got], [k, 0 0 1 1 1]);
%! end

%!test % lines that are really large
%! wire = eem_signal(eem_circle(0.015, 'center', [0 12]));
%! cell = @(w, h, t) [eem_shield(eem_rect(w, h)), eem_signal(eem_rect(0.7 * w, t))];
%! lines = {[wire, eem_ground(eem_layer(-Inf, 0), 'sigma', 0.01)]
%!          [wire, eem_dielectric(eem_layer(-2, 0), 10), eem_ground(eem_layer(-Inf, -2))]
%!          wires(0.005, 0.4) % an open-wire feeder
%!          eem_coax(0.1, 0.23, 'er', 1.01) % rigid feeders
%!          eem_coax(0.152, 0.35)
%!          [eem_shield(eem_circle(0.7)), eem_signal(eem_hollow(eem_circle(0.3), eem_circle(0.29)))]
%!          eem_coax(0.065, 0.12, 'er', 2.3) % a power cable
%!          cell(0.5, 0.3, 0)
%!          cell(6, 3, 0.02)
%!          [cell(1.2, 0.8, 0.002), eem_dielectric(eem_rect(0.05, 0.4, 'center', [0 -0.2]), 2.1)]
%!          [cell(1.2, 0.8, 0.002), eem_dielectric(eem_layer(-0.4, 0), 1.05)]
%!          [eem_shield(eem_rect(2, 2)), eem_signal(eem_rect(1, 0.002, 'angle', pi / 4))]
%!          eem_microstrip(0.74, 0.15, 0.002, 1) % an open test stripline
%!          eem_microstrip(0.2, 0.002, 0.01, 3.5)}; % laminated bus bars
%! assert(find(cellfun(@warns, lines)), zeros(0, 1));

%!warning <caller: lengths must be in metres.* 0.35 m wide.* 1e-3.*'off', 'eem:units'>
%! eem_check.units('caller', eem_microstrip(0.35, 0.2, 0.035, 4.4));
