function r = eem_tdr(sol, len, varargin)
  %EEM_TDR  What a time-domain reflectometer would show of a line, a pair or a cascade.
  %   R = EEM_TDR(SOL, LEN) takes a solution from EEM_SOLVE or RECTCOAX and a length; all lengths
  %   are in metres. A step with a Gaussian edge, which crosses its middle at t = 0, goes from a
  %   source of resistance 'Zref' into the line, whose far end is loaded with 'Zref' too.
  %
  %     R.t            a column of times (s), ten or more for each rise time
  %     R.reflection   the wave that returns, as a fraction of the step
  %     R.Z            the impedance that the instrument shows (ohm): its own, R.Zref, times
  %                    (1 + R.reflection) ./ (1 - R.reflection)
  %     R.through      the step at the far end; it rises to 1 for a matched line with no loss
  %     R.delay        the one-way delay (s) of the edge. The far end shows at 2*R.delay. It is a
  %                    phase delay, so where resistance smears the edge, R.through passes its
  %                    middle several times sooner
  %     R.rise         the edge's rise time (s)
  %     R.differential true for a pair, which gets a differential step. Then R.Z is differential
  %                    too, and R.Zref is twice 'Zref'
  %
  %   An array of solutions, with a length for each or one for all, is a cascade; the first is at
  %   the instrument. Each joint is ideal: it adds no capacitance or inductance of its own.
  %
  %   R = EEM_TDR(..., NAME, VALUE) takes the options of EEM_RLGC, but the dielectric is always
  %   the causal 'wideband' one. It also takes
  %     'rise'      the edge's time from 10 to 90 %; default 35e-12 s
  %     'Zref'      the resistance at each end of each signal; default 50 ohm
  %     'duration'  the last time; default five delays and five rise times
  %     'drive'     the signal to drive, or the two of a pair, positive first; the others only end
  %                 in 'Zref'. It is needed for three or more signals
  %     'losses'    false leaves every loss out; default true
  %
  %   A 75 ohm cable between two 50 ohm ones, each with a delay of 1 ns:
  %
  %   >> cables = eem_solve({eem_coax(1e-3, 2.3e-3), eem_coax(1e-3, 3.49e-3)});
  %   >> r = eem_tdr(cables([1 2 1]), [0.3 0.3 0.3], 'losses', false);
  %   >> fprintf('%.0f ohm\n', interp1(r.t, r.Z, [1e-9 3e-9]))
  %   50 ohm
  %   75 ohm
  %
  %
  %   See also EEM_PLOT, EEM_SPARAMS, EEM_MIXEDMODE, EEM_SPICE.

  caller = 'eem_tdr';
  eem_check.required(caller, nargin, {'sol', 'len'});
  [sols, len] = check_cascade(caller, sol, len);
  own = struct('rise', 35e-12, 'Zref', 50, 'duration', [], 'drive', []);
  [opts, given] = causal_options(caller, own, varargin);
  rise = eem_check.number(caller, 'rise', opts.rise, 'positive');
  if rise > 1
    error('eem:argument', '%s: rise is %g, but must be in seconds and at most 1, as in 35e-12', ...
          caller, rise);
  end
  Zref = check_references(caller, opts.Zref, 2 * size(sols{1}.C, 1));
  if ~isscalar(Zref)
    error('eem:argument', '%s: Zref is %s, but must be one resistance for all ends', ...
          caller, eem_check.describe(opts.Zref));
  end
  drive = drive_voltages(caller, opts.drive, size(sols{1}.C, 1));
  duration = @(delay) 5 * (delay + rise); % two round trips, and room to see the second end
  if given.duration
    last = eem_check.number(caller, 'duration', opts.duration, 'positive');
    duration = @(delay) last;
  end
  plan_for = @(delay) step_plan(caller, rise, duration(delay), delay, numel(drive));

  % The static delay gives the band, and the line in that band the true delay.
  plan = plan_for(sum(len .* cellfun(@(one) slowness(caller, one, drive), sols)));
  opts.fwarn = plan.knee;
  lines = sample_lines(caller, sols, plan, opts);
  delay = edge_delay(lines, len, drive, plan);
  plan = plan_for(delay);
  [t, steps] = step_response(caller, plan, @(f) respond(caller, lines, f, len, Zref, drive));
  Zref = Zref * nnz(drive);
  % An open end reflects 1, and rounding must not turn that into a negative impedance.
  Z = Zref * (1 + steps(:, 1)) ./ max(1 - steps(:, 1), 0);
  r = struct('t', t, 'Z', Z, 'through', steps(:, 2), 'reflection', steps(:, 1), 'Zref', Zref, ...
             'rise', rise, 'delay', delay, 'differential', nnz(drive) == 2);
end

function [sols, len] = check_cascade(caller, sol, len)
  if isstruct(sol) && isfield(sol, 'Z0') && isvector(sol) && ~isempty(sol)
    sol = num2cell(sol);
  elseif ~(iscell(sol) && isvector(sol) && ~isempty(sol))
    sol = {sol};
  end
  sols = cellfun(@(one) {eem_check.solution(caller, one)}, reshape(sol, 1, []));
  signals = cellfun(@(one) size(one.C, 1), sols);
  k = find(signals ~= signals(1), 1);
  if ~isempty(k)
    error('eem:argument', ['%s: sol(%d) has %d signals and sol(1) has %d, but the lines of a ', ...
                           'cascade must have equally many'], caller, k, signals(k), signals(1));
  end
  len = eem_check.array(caller, 'len', len, 'nonnegative');
  if ~isvector(len) || ~any(numel(len) == [1, numel(sols)])
    error('eem:argument', '%s: len is %s, but must hold one length for each of %d solutions', ...
          caller, eem_check.describe(len), numel(sols));
  end
  len = reshape(len, 1, []) .* ones(size(sols));
end

function voltages = drive_voltages(caller, drive, signals)
  % A column of unit length, so that voltages' * S * voltages is a scattering parameter.
  if isempty(drive) && signals <= 2
    drive = 1:signals;
  end
  drive = eem_check.array(caller, 'drive', drive, 'count');
  if ~any(numel(drive) == [1 2]) || any(drive > signals) || numel(unique(drive)) < numel(drive)
    error('eem:argument', ['%s: drive is %s, but must be one of the %d signals, or the two of ', ...
                           'a pair, as in ''drive'', [1 2]'], ...
          caller, eem_check.describe(drive), signals);
  end
  voltages = zeros(signals, 1);
  voltages(drive) = (-1).^(0:numel(drive) - 1) / sqrt(numel(drive));
end

function value = slowness(caller, sol, drive)
  line = eem_line.lossless(caller, sol);
  value = sqrt(abs(drive' * line.L * line.C * drive));
end

function lines = sample_lines(caller, sols, plan, opts)
  % Each distinct line is solved once, at few frequencies, and becomes a function of all.
  lines = cell(size(sols));
  warned = false;
  for k = 1:numel(sols)
    twin = find(cellfun(@(one) isequal(one, sols{k}), sols(1:k - 1)), 1);
    if isempty(twin)
      [lines{k}, line] = smooth_line(caller, sols{k}, plan.lowest, plan.highest, opts);
      warned = warned || check_size(caller, sols{k}, line, opts);
    else
      lines{k} = lines{twin};
    end
  end
end

function [at, line] = smooth_line(caller, sol, lowest, highest, opts)
  per_decade = 24; % a spline then follows L and C to about 1e-7
  count = ceil(per_decade * log10(highest / lowest));
  x = linspace(log(lowest), log(highest), count);
  line = eem_line.constants(caller, sol, exp(x), opts);
  curves = spline(x, reshape([line.L, line.C], [], count));
  at = @(f) interpolate(line, curves, log(max(f, lowest)));
end

function line = interpolate(line, curves, x)
  n = size(line.Rdc, 1);
  pages = reshape(ppval(curves, x), n, 2 * n, []);
  line.L = pages(:, 1:n, :);
  line.C = pages(:, n + 1:end, :);
end

function H = respond(caller, lines, f, len, Zref, drive)
  % Columns of reflection and transmission.
  batch = ceil(2^16 / numel(drive)^2); % keeps each array to a few megabytes
  H = zeros(numel(f), 2);
  n = numel(drive);
  probes = kron(drive, kron(eye(2), drive));
  for first = 1:batch:numel(f)
    some = first:min(first + batch - 1, numel(f));
    S = line_scattering(caller, lines{1}(f(some)), f(some), len(1), Zref);
    for k = 2:numel(lines)
      S = join_networks(S, line_scattering(caller, lines{k}(f(some)), f(some), len(k), Zref));
    end
    H(some, :) = reshape(S(:, 1:n, :), [], numel(some)).' * probes;
  end
end

%!test
%! sol = eem_solve(eem_coax(1e-3, 1e-3 * exp(1)));
%! r = eem_tdr(sol, 0.3, 'losses', false);
%! assert(interp1(r.t, r.Z, 1e-9), 376.730313668 / (2 * pi), -1e-5);
%!error <rise is 35> eem_tdr(eem_solve(eem_coax(1e-3, 3e-3)), 0.1, 'rise', 35)
