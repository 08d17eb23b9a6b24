function [colours, values] = colour_scale(values, limits, logarithmic, quantity, unit)
  %COLOUR_SCALE  The colours of a scene, and VALUES in its terms: divided to suit the SI prefix of
  %   its label, and on a logarithmic scale their logarithms.
  if limits(2) <= limits(1)
    limits(2) = limits(1) + abs(limits(1)) + (limits(1) == 0);
  end
  factor = 1;
  label = quantity;
  if ~isempty(unit)
    [factor, prefix] = si_prefix(max(abs(limits)) / (1 + logarithmic));
    label = sprintf('%s (%s%s)', quantity, prefix, unit);
  end
  % Lightness falls steadily, so the map reads in grey, and stops where dark lines still show.
  anchors = [255 253 225; 214 238 178; 137 208 184; 72 166 196; 55 115 185; 72 66 150] / 255;
  colours = struct('limits', limits / factor, 'label', label, 'ticks', [], 'texts', {{}}, ...
                   'table', interp1(anchors, linspace(1, size(anchors, 1), 256)));
  values = values / factor;
  if logarithmic
    values = log10(max(values, colours.limits(1)));
    colours.limits = log10(colours.limits);
    ticks = logarithmic_ticks(colours.limits);
    colours.ticks = log10(ticks);
    colours.texts = number_texts(ticks);
  end
end

function ticks = logarithmic_ticks(limits)
  for steps = {1, [1 2 5], [1 2 3 5 7], 1:9, 1:0.2:9.8}
    ticks = steps{1}.' * 10.^(floor(limits(1)):ceil(limits(2)));
    ticks = ticks(log10(ticks) >= limits(1) & log10(ticks) <= limits(2));
    if numel(ticks) >= 4
      return
    end
  end
end
