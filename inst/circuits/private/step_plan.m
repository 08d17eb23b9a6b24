function plan = step_plan(caller, rise, duration, delay, signals)
  %STEP_PLAN  The times and frequencies from which STEP_RESPONSE finds the response to an edge.
  %   A sum over evenly spaced frequencies repeats in time. Its period starts as PLAN.samples steps
  %   of PLAN.dt, and may double PLAN.doublings times.

  most_frequencies = 2^21; % about 10 s and 1 GB
  most_doublings = 12; % a line of 0.1 ohm between ends of 50 has stopped ringing by then
  cut_off = 1e-5; % what is left of the edge's spectrum at the highest frequency
  lead = 3; % rise times before t = 0, where the edge is still under 1e-14
  steps_a_rise = 16; % a straight line between steps is then within 1e-3 of the edge
  windows = 4; % the first period, in spans of time that are asked for

  if signals > 2 % their matrices are then solved one frequency at a time
    most_frequencies = most_frequencies / signals^2;
  end
  plan.sigma = rise / (2 * sqrt(2) * erfinv(0.8));
  plan.highest = sqrt(-2 * log(cut_off)) / (2 * pi * plan.sigma);
  plan.knee = 0.5 / rise; % the usual measure of an edge's bandwidth
  plan.dt = rise / steps_a_rise;
  plan.first = -lead * steps_a_rise;
  plan.last = ceil(duration / plan.dt);
  % At least a round trip, or an echo that comes round could go unnoticed.
  span = max(plan.last, ceil(2 * delay / plan.dt)) - plan.first;
  plan.span = span;
  plan.samples = 2^nextpow2(windows * span);
  needed = plan.highest * plan.samples * plan.dt;
  if ~(needed <= most_frequencies)
    longest = most_frequencies / (plan.highest * windows);
    error('eem:tooLarge', ['%s: a rise of %g s can be followed for %.2g s, but this trace ', ...
                           'needs %.2g s; raise ''rise'', and see that len is in metres'], ...
          caller, rise, 2^floor(log2(longest / plan.dt)) * plan.dt, span * plan.dt);
  end
  plan.doublings = min(most_doublings, floor(log2(most_frequencies / needed)));
  plan.lowest = 1 / (plan.samples * 2^plan.doublings * plan.dt);
end
