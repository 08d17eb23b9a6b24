function [network, kept] = fit_dispersion(mode)
  %FIT_DISPERSION  The lossless network that, at both ends of a mode's ladder, makes it disperse.
  %   R, L, G and C of a dispersive line are not those of any passive circuit. So all-pass sections
  %   bend the ladder's phase to the true one, and inductors and capacitors outside them turn its
  %   impedance into the true one. They delay the wave, and the ideal line keeps the fractions KEPT
  %   of its own L and C. With no MODE, the network is a plain wire.
  %
  %   Everything is in units of fmax and the ladder's impedance. MODE has columns over the
  %   frequencies x: the true line's whole z and y, and the lumps' lump_z and lump_y. The ideal
  %   line is MODE.radians long. From the line outwards, NETWORK has columns of the all-pass
  %   sections' `centres` and `Q`, then of the elements' reactances or susceptances, `ladder`, and
  %   whether each is `in_series`.

  goal = 0.003; % in S: under a third of the stated accuracy
  ladder_sizes = [0 2 3 5 7]; % seven follow an impedance that doubles

  network = unpack(0, struct('sections', 0, 'in_series', false(0, 1)));
  kept = [1; 1];
  if nargin == 0
    return
  end
  mode.wanted = half_line(mode.z, mode.y);
  ladder_z = 1i * mode.x * mode.radians + mode.lump_z;
  ladder_y = 1i * mode.x * mode.radians + mode.lump_y;
  impedance = sqrt(abs(mode.z ./ mode.y .* ladder_y ./ ladder_z));
  lag = imag(sqrt(mode.z) .* sqrt(mode.y) - sqrt(ladder_z) .* sqrt(ladder_y));

  least = max(abs(misfit(network, kept, mode)));
  for elements = reshape(ladder_sizes, 1, [])
    if least <= goal
      break
    end
    % A rising impedance needs a capacitor outermost, and a falling one an inductor.
    form = struct('sections', 0, ...
                  'in_series', mod(elements - (1:elements)', 2) == (impedance(end) > 1));
    [ladder, mismatch, ladder_lag] = match_impedance(mode.x, impedance, form);
    % Both ends reflect, and on a long line their echoes add. A short one hides its impedance.
    if 2 * mismatch > goal && mode.radians > 2 * pi && elements < ladder_sizes(end) && elements > 0
      continue
    end
    [trial, trial_kept, err] = add_sections(mode, form, ladder, lag / 2 - ladder_lag, ...
                                            goal, mismatch);
    if err < least
      [network, kept, least] = deal(trial, trial_kept, err);
    end
  end
end

function [ladder, mismatch, lag] = match_impedance(x, impedance, form)
  % From half a section of a constant-k filter, whose image impedance is 1 / sqrt(1 - (x*half)^2).
  elements = numel(form.in_series);
  half = sqrt(abs(1 - min(impedance(end), 1 / impedance(end))^2)) + 0.01;
  start = half * [ones(min(elements, 1), 1); 2 * ones(elements - 2, 1); ones(elements > 1, 1)];
  [~, ~, bound] = limits();
  residual = @(p) end_response(unpack([zeros(1, size(p, 2)); p], form), x, 0) - ...
    (impedance - 1) ./ (impedance + 1);
  ladder = least_squares(residual, unbounded(start / bound));
  mismatch = max(abs(residual(ladder)));
  [~, through] = end_response(unpack([0; ladder], form), x, 0);
  lag = -unwrap(angle(through));
end

function [network, kept, least] = add_sections(mode, form, ladder, lag, goal, mismatch)
  % More and more all-pass sections, each time first for the phase LAG alone and then for all of S.
  section_counts = [0:4, 6, 8, 11, 15]; % the last follows 20 wavelengths whose eeff doubles
  [network, kept, least] = deal([], 1, Inf);
  % Phase matters only as far as the wave gets through.
  weight = 2 * exp(-real(sqrt(mode.z) .* sqrt(mode.y)));
  for sections = reshape(section_counts, 1, [])
    if (sections - 2) * 2 * pi > mode.radians / 2 + lag(end)
      break % each section within the band takes a turn of the line's phase
    end
    form.sections = sections;
    phase_form = struct('sections', sections, 'in_series', false(0, 1));
    residual = @(p) weight .* phase_misfit(p, phase_form, mode, lag);
    p = least_squares(residual, first_sections(mode, lag, sections));
    phase_error = max(abs(residual(p)));
    p = least_squares(@(p) packed_misfit(p, form, mode), [p; ladder; 0]);
    [trial, trial_kept] = unpack_tilted(p, form);
    err = max(abs(misfit(trial, trial_kept, mode)));
    if err < least
      [network, kept, least] = deal(trial, trial_kept, err);
    end
    if least <= goal || phase_error <= max(goal, mismatch) / 2
      break
    end
  end
end

function p = first_sections(mode, lag, sections)
  % A section turns the phase by half a turn at its centre. With a straight line added to LAG,
  % all centres but the last lie in the band.
  [least_kept, most_Q, ~, highest] = limits();
  x = mode.x;
  slope = max(0, (2 * sections - 1.5) * pi - lag(end));
  phase = cummax(lag + slope * x) + x / 10;
  centres = interp1(phase, x, (2 * (1:sections)' - 1) * pi, 'linear', 'extrap');
  centres = min(reshape(centres, [], 1), 2);
  Q = centres ./ (2 * diff([0; centres]) + 0.05) + 0.2;
  kept = 1 - 2 * slope / mode.radians;
  p = unbounded([(kept - least_kept) / (2 - least_kept); centres / highest; Q / most_Q]);
end

function r = phase_misfit(p, form, mode, lag)
  [network, kept] = unpack(p, form);
  x = mode.x;
  r = x * (kept - 1) * mode.radians / 2 - lag;
  for k = 1:form.sections
    centre = network.centres(k, :);
    r = r + 2 * atan2(x * (centre ./ network.Q(k, :)), centre.^2 - x.^2);
  end
end

function [network, kept] = unpack_tilted(p, form)
  % The last row trades L for C, since no lossless network changes the impedance at low frequency.
  most_tilt = 0.2; % losses move the impedance by a few per cent
  [network, kept] = unpack(p(1:end - 1, :), form);
  kept = kept .* (1 + [1; -1] * most_tilt * tanh(p(end, :)));
end

function r = packed_misfit(p, form, mode)
  [network, kept] = unpack_tilted(p, form);
  r = misfit(network, kept, mode);
end

function r = misfit(network, kept, mode)
  % The circuit is symmetric, so half of it, once open and once shorted, tells all.
  ideal = 1i * mode.x * mode.radians;
  inner = half_line(ideal * kept(1, :) + mode.lump_z, ideal * kept(2, :) + mode.lump_y);
  r = end_response(network, [mode.x; mode.x], inner) - mode.wanted;
end

function reflection = half_line(z, y)
  impedance = sqrt(z) ./ sqrt(y);
  step = (impedance - 1) ./ (impedance + 1);
  echo = exp(-sqrt(z) .* sqrt(y));
  reflection = [(step + echo) ./ (1 + step .* echo); (step - echo) ./ (1 - step .* echo)];
end

function [least_kept, most_Q, largest, highest] = limits()
  least_kept = 0.1; % shorter lines force shorter time steps
  most_Q = 12; % sharper sections ring on an edge that has a little above fmax
  largest = 1.8; % a ladder of larger elements stops waves before 1.1*fmax
  highest = 20; % a section with a higher centre is a plain delay
end

function [network, kept] = unpack(p, form)
  % Any real numbers give elements that are positive and within the limits.
  [least_kept, most_Q, largest, highest] = limits();
  margin = 1e-3; % keeps element values well away from 0
  p = margin + (1 - margin) ./ (1 + exp(-p));
  m = form.sections;
  kept = least_kept + (2 - least_kept) * p(1, :);
  network = struct('centres', highest * p(2:m + 1, :), 'Q', most_Q * p(m + 2:2 * m + 1, :), ...
                   'ladder', largest * p(2 * m + 2:end, :), 'in_series', form.in_series);
end

function p = unbounded(fraction)
  fraction = min(max(fraction, 0.002), 0.95);
  p = log(fraction ./ (1 - fraction));
end
