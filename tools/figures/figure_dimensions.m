function [pixels, draw] = figure_dimensions()
  %FIGURE_DIMENSIONS  What the arguments of RECTCOAX measure.
  pixels = [640 380];
  draw = @draw_line;
end

function draw_line()
  [a, b, c, d, p, s, alpha] = deal(0.11, 0.26, 0.6, 1, 0.22, 0.13, pi / 8);
  centre = complex(p, s);
  turn = exp(1i * alpha);
  on_bar = @(z) centre + turn * z;
  ax = axes('Position', [0 0 1 1]);
  eem_plot(ax, [eem_shield(eem_rect(d, c)), ...
                eem_signal(eem_rect(b, a, 'center', [p s], 'angle', alpha))], 'unit', 'none', ...
           'window', [-0.505 0.505 -0.305 0.305]);
  axis(ax, [-0.69 0.61 -0.435 0.337], 'off');

  dimension('d', complex([-d d], -c) / 2, -0.07i, -0.025i);
  dimension('c', complex(-d, [-c c]) / 2, -0.07, -0.025);
  dimension('b', on_bar(complex([-b b], a) / 2), 0.035i * turn, 0.025i * turn);
  dimension('a', on_bar(complex(-b, [-a a]) / 2), -0.035 * turn, -0.025 * turn);
  dimension('p', [0, centre], [-0.1i, -0.1i - 1i * s], -0.025i);
  dimension('s', [0, centre], [0.45, 0.45 - p], 0.022);

  stroke([centre, on_bar(0.25)]);
  stroke(centre + 0.19 * exp(1i * linspace(0, alpha, 20)));
  arrow_head(on_bar(0.19), 1i * exp(0.9i * alpha));
  label('\alpha', centre + 0.215 * exp(0.5i * alpha));
  line([0 p], [0 s], 'LineStyle', 'none', 'Marker', '.', 'MarkerSize', 7, 'Color', 'k');
  text(-0.02, -0.02, 'centre of the shield', 'HorizontalAlignment', 'right');
end

function dimension(name, ends, shift, label_shift)
  tips = ends + shift;
  stroke([ends(1), tips(1) + 0.4 * label_shift]);
  stroke([ends(2), tips(2) + 0.4 * label_shift]);
  stroke(tips);
  arrow_head(tips(1), -sign(diff(tips)));
  arrow_head(tips(2), sign(diff(tips)));
  label(name, mean(tips) + label_shift);
end

function stroke(z)
  line(real(z), imag(z), 'Color', 'k', 'LineWidth', 1);
end

function arrow_head(tip, heading)
  z = tip - 0.018 * heading * [0, 1 + 0.3i, 1 - 0.3i];
  patch(real(z), imag(z), 'k');
end

function label(name, at)
  text(real(at), imag(at), name, 'HorizontalAlignment', 'center', 'FontSize', 13, ...
       'FontAngle', 'italic');
end
