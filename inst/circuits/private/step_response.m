function [t, steps] = step_response(caller, plan, respond)
  %STEP_RESPONSE  The responses to a Gaussian edge, for the spectra in the columns of RESPOND(F).
  %   What outlasts the period of the Fourier sum comes round into its start. So the period is
  %   doubled until that no longer shows. PLAN is from STEP_PLAN.

  settled = 2e-5; % of the step: 0.002 ohm in 50
  tolerable = 1e-3; % 0.1 ohm in 50

  samples = plan.samples;
  H = respond((0:floor(plan.highest * samples * plan.dt))' / (samples * plan.dt));
  steps = sum_spectrum(plan, H, samples);
  change = max(max(abs(steps - sum_spectrum(plan, H(1:2:end, :), samples / 2))));
  for doubling = 1:plan.doublings
    if change <= settled
      break
    end
    samples = 2 * samples;
    count = size(H, 1);
    H([1:2:2 * count, 2:2:2 * count - 1], :) = ...
        [H; respond((1:2:2 * count - 2)' / (samples * plan.dt))];
    before = steps;
    steps = sum_spectrum(plan, H, samples);
    change = max(abs(steps(:) - before(:)));
  end
  if ~(change <= tolerable)
    warning('eem:accuracy', ['%s: the line settles so slowly that the trace may be off by ', ...
                             '%.2g of the step; raise ''rise'' or ''duration'''], caller, change);
  end
  t = (plan.first:plan.last)' * plan.dt;
  steps = steps(1:numel(t), :);
end

function steps = sum_spectrum(plan, H, samples)
  % The integral of the impulse response from the first time on. Before that time the true
  % response is nothing, so the slope there is the tail that came round, and is taken off.
  w = 2 * pi * (1:size(H, 1) - 1)' / samples;
  weights = 2 * exp(-(w * plan.sigma / plan.dt).^2 / 2) ./ (1i * w);
  span = plan.span;
  quiet = ceil(span / 4);
  k = plan.first + [-quiet, 0:span]';
  steps = zeros(span + 1, size(H, 2));
  for column = 1:size(H, 2)
    periodic = real(ifft([0; weights .* H(2:end, column)], samples));
    values = periodic(mod(k, samples) + 1) + real(H(1, column)) * k / samples;
    steps(:, column) = values(2:end) - values(2) - (values(2) - values(1)) * (0:span)' / quiet;
  end
end
