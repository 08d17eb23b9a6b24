function [section, Z0] = random_tubes(with_dielectrics)
  %RANDOM_TUBES  A wire in nested, eccentric floating tubes and a shield, and its exact impedance.
  %   Each gap is a round coax of its own, with one filling, and the gaps are in series.
  radius = 1;
  centre = [0, 0];
  section = eem_signal(eem_circle(radius));
  fillings = {};
  [elastance, vacuum] = deal(0);
  for left = randi(3):-1:0
    bore = radius * (1 + log_uniform(0.01, 3));
    offset = (bore - radius) * (1 - log_uniform(1e-3, 1));
    bearing = 2 * pi * rand();
    centre = centre + offset * [cos(bearing), sin(bearing)];
    hole = eem_circle(bore, 'center', centre);
    er = log_uniform(1, 1 + 99 * with_dielectrics);
    gap = exact_impedance('coax', 2 * radius, 2 * bore, offset);
    [elastance, vacuum] = deal(elastance + gap / er, vacuum + gap);
    fillings = [{eem_dielectric(hole, er)}, fillings]; %#ok<AGROW>
    radius = bore * (1 + log_uniform(1e-3, 1));
    if left > 0
      section(end + 1) = eem_floating(eem_hollow(eem_circle(radius, 'center', centre), hole));
    end
  end
  section = [section, eem_shield(hole), fillings{:}];
  Z0 = sqrt(elastance * vacuum);
end
