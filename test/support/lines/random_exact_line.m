function [section, Z0] = random_exact_line(with_dielectrics)
  %RANDOM_EXACT_LINE  A random section whose impedance has a closed form.
  %   Each metal section is its own mirror image in y = 0, so filling its two halves with
  %   different dielectrics only divides Z0 by the root of their mean.
  switch randi(6 + with_dielectrics)
    case 1
      inner = log_uniform(1e-3, 0.95);
      offset = (1 - inner) / 2 * (1 - log_uniform(1e-4, 1));
      section = eem_coax(inner, 1, 'offset', offset);
      Z0 = exact_impedance('coax', inner, 1, offset);
    case 2
      s = 1 + log_uniform(1e-4, 100);
      section = [eem_signal(eem_circle(0.5)), eem_ground(eem_circle(0.5, 'center', [s, 0]))];
      Z0 = exact_impedance('wires', 1, s);
    case 3
      r = 1 / (1 + log_uniform(1e-3, 100));
      section = [eem_signal(eem_rect(r, r)), eem_shield(eem_rect(1, 1))];
      Z0 = exact_impedance('square', r);
    case 4
      w = log_uniform(1e-3, 100);
      section = moved_section(eem_stripline(w, 1, 0, 1), eye(2), [0, -0.5]);
      Z0 = exact_impedance('stripline', w, 1);
    case 5
      [w, gap] = deal(log_uniform(0.01, 10), log_uniform(1e-4, 2));
      section = moved_section(eem_stripline(w, 1, 0, 1, 'gap', gap), eye(2), [0, -0.5]);
      Z0 = (exact_impedance('even', w, gap, 1) * [1, 1; 1, 1] + ...
            exact_impedance('odd', w, gap, 1) * [1, -1; -1, 1]) / 2;
    case 6
      slot = log_uniform(1e-3, 30);
      section = moved_section(eem_cpw(1, slot, 1, 0, 1), eye(2), [0, -1]);
      Z0 = exact_impedance('coplanar', 1, slot);
    case 7
      radii = cumprod(1 + arrayfun(@(k) log_uniform(0.01, 3), 1:randi([3, 5])));
      [section, Z0] = ringed_coax(radii, arrayfun(@(r) log_uniform(1, 1e4), radii(2:end)));
      return
  end
  if with_dielectrics
    er = [log_uniform(1, 4), log_uniform(1, 1e4)];
    section = [section, eem_dielectric(eem_layer(0, Inf), er(1)), ...
               eem_dielectric(eem_layer(-Inf, 0), er(2))];
    Z0 = Z0 / sqrt(mean(er));
  end
end
