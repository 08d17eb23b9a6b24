function bench_dispersion()
  %BENCH_DISPERSION  True modes: the targets, the reference lines, and femwell on one of them.
  sweep = @(section, top) eem_rlgc(eem_solve(section), linspace(0, top, 1000), ...
                                   'dielectric', 'wideband');
  time_target('the measured board, 1000 frequencies', @() sweep(measured_board(), 1e10), 3);
  pair = eem_microstrip(150e-6, 100e-6, 35e-6, 4.2, 'tand', 0.02, 'gap', 150e-6, ...
                        'mask', [20e-6 3.5 0.025]);
  time_target('a masked pair to 40 GHz', @() sweep(pair, 4e10), 6);
  report_target('its memory', ...
                fresh_peak(pair, {}, linspace(0, 4e10, 1000), 'dielectric', 'wideband'), 500, 'MB');

  lines = dispersive_lines();
  for line = reshape(lines, 1, [])
    sol = eem_solve(line.section, 'tol', 1e-7);
    for tol = [1e-3, 1e-5]
      p = eem_rlgc(sol, line.f, 'tol', tol);
      actual = max([abs(sqrt(p.eeff ./ line.eeff) - 1), abs(p.Zc ./ line.Zc - 1)]);
      report_target(sprintf('%s at tol %g', line.name, tol), actual, tol, 'error');
    end
  end
  beside_femwell(lines(strcmp({lines.name}, 'boxed alumina')));
end

function beside_femwell(line)
  % The error is that of eeff at 40 GHz. femwell's time leaves out its start and its mesh, and is
  % ten times that of three frequencies, since it solves each alone.
  f = (1:30) * 4e9 / 3;
  for tol = [1e-2, 1e-3, 1e-4, 1e-5]
    job = @() eem_rlgc(eem_solve(line.section), f, 'tol', tol);
    p = job();
    report_error(sprintf('eem at tol %g', tol), best_time(job, 2), p.eeff(end), line);
  end
  python = fullfile(getenv('VENV'), 'bin', 'python');
  script = project_file('test', 'peers', 'boxed_microstrip.py');
  for cells = [3, 5, 8]
    [status, output] = system(sprintf('"%s" "%s" %d 3', python, script, cells));
    found = str2double(regexp(output, 'result (\S+) (\S+)', 'tokens', 'once'));
    assert(status == 0 && numel(found) == 2, 'femwell failed:\n%s', output);
    report_error(sprintf('femwell with %d cells a span', cells), 10 * found(1), found(2), line);
  end
end

function report_error(label, seconds, eeff, line)
  report_figure(label, '%10.1f ms  error %.1e', 1e3 * seconds, abs(eeff / line.eeff(end) - 1));
end
