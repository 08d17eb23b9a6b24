function [e, doubt] = place_electrodes(caller, dimensions, layout)
  %PLACE_ELECTRODES  The electrodes of the line [a b c d p s alpha], with LAYOUT from CHECK_LAYOUT.
  %   DOUBT is empty, or the text of a warning that they are too coarse for this line.

  thinnest_bar = 1e-14; % of the shield; rounding cannot keep the faces of a thinner one apart
  % Past these spacings the error reaches several per cent (doc/paper.md).
  most_per_gap = 1 / 2;
  most_per_thickness = 3;

  dimensions(dimensions(1:2) < thinnest_bar * max(dimensions(3:4))) = 0;
  [e, gap] = eem_core.gateway('electrodes', caller, dimensions, layout.counts, ...
                              double(layout.quarter));
  spacing = 4 * max(e.radius);
  bar_spacing = 4 * max(e.radius(e.conductor == 1));
  thickness = min(dimensions(1:2));
  doubt = '';
  if spacing > most_per_gap * gap
    doubt = sprintf(['%s: the electrodes are %.3g apart, too coarse for the gap of %.3g ' ...
                     'between bar and shield; use more, or the converged method'], ...
                    caller, spacing, gap);
  elseif thickness > 0 && bar_spacing > most_per_thickness * thickness
    % The two faces' electrodes then overlap, and some thicknesses make Eq. 10 singular.
    doubt = sprintf(['%s: the electrodes are %.3g apart, too coarse for a bar %.3g thick; use ' ...
                     'more, a thickness of 0, or the converged method'], ...
                    caller, bar_spacing, thickness);
  end
end
