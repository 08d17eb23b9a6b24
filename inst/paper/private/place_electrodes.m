function [e, doubt] = place_electrodes(caller, dimensions, layout)
  %PLACE_ELECTRODES  The electrodes of the line [a b c d p s alpha], with LAYOUT from CHECK_LAYOUT.
  %   DOUBT is empty, or the text of a warning that they are too coarse for this line.

  % Two faces that rounding cannot keep apart are one.
  dimensions(dimensions(1:2) < 1e-14 * max(dimensions(3:4))) = 0;
  [e, gap] = eem_core.gateway('electrodes', caller, dimensions, layout.counts, ...
                              double(layout.quarter));
  spacing = 4 * max(e.radius);
  bar_spacing = 4 * max(e.radius(e.conductor == 1));
  thickness = min(dimensions(1:2));
  doubt = '';
  if spacing > gap / 2
    doubt = sprintf(['%s: the electrodes are %.3g apart, too coarse for the gap of %.3g ' ...
                     'between bar and shield; use more, or the converged method'], ...
                    caller, spacing, gap);
  elseif thickness > 0 && bar_spacing > 3 * thickness
    % The two faces' electrodes then overlap, and some thicknesses make Eq. 10 singular.
    doubt = sprintf(['%s: the electrodes are %.3g apart, too coarse for a bar %.3g thick; use ' ...
                     'more, a thickness of 0, or the converged method'], ...
                    caller, bar_spacing, thickness);
  end
end
