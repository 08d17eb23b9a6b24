function bench_eddy()
  %BENCH_EDDY  Sweeps of R and L from DC to 100 GHz, each from a new section.
  f = [0, logspace(0, 11, 999)];
  lines = eddy_references();
  [strip, pair] = lines(ismember({lines.name}, {'strip', 'pair'})).section;
  sweep = @(section, f, varargin) eem_rlgc(eem_solve(section), f, varargin{:});
  time_target('strip, 1000 frequencies to 1e-4', @() sweep(strip, f, 'tol', 1e-4), 1, 3);
  time_target('pair, 1000 frequencies to 1e-4', @() sweep(pair, f, 'tol', 1e-4), 2, 3);
  many = [0, logspace(0, 11, 99999)];
  report_figure('strip, 100000 frequencies to 1e-4', '%.1f ms', ...
                1e3 * best_time(@() sweep(strip, many, 'tol', 1e-4), 3));
  for tol = [1e-2 1e-3 1e-6]
    report_figure(sprintf('strip, 1000 frequencies to %g', tol), '%.1f ms', ...
                  1e3 * best_time(@() sweep(strip, f, 'tol', tol), 3));
  end

  job = @() sweep(copper_bus(16), f);
  report_target('16 traces over a plane: memory', fresh_peak(copper_bus(16), {}, f), 1000, 'MB');
  time_target('16 traces over a plane, 1000 frequencies', job, 20);
  for count = [2 4 8 16 32]
    bus = copper_bus(count);
    report_figure(sprintf('%d traces over a plane', count), '%7.2f s  %6.0f MB', ...
                  best_time(@() sweep(bus, f), 1), fresh_peak(bus, {}, f));
  end
  uneven = copper_bus(16);
  uneven(end) = eem_signal(eem_rect(200e-6, 35e-6, 'center', [17 * 300e-6, 117.5e-6]));
  report_figure('16 traces without symmetry', '%7.2f s', best_time(@() sweep(uneven, f), 1));
end

function section = copper_bus(count)
  section = eem_ground(eem_layer(-Inf, 0));
  for k = 1:count
    trace = eem_rect(150e-6, 35e-6, 'center', [k * 300e-6, 117.5e-6]);
    section(end + 1) = eem_signal(trace); %#ok<AGROW>
  end
end
