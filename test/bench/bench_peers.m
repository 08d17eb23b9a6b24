function results = bench_peers()
  %BENCH_PEERS  Error against time beside atlc and FreeFem++, on the same two lines.
  %   The peers are timed as whole programs, and FreeFem++ gets the half that symmetry leaves.
  %   RESULTS has a member for each line and solver, with columns of seconds and errors.
  lines = struct('name', {'rectangular coax', 'bar on a post'}, 'er', {1, 2.1}, ...
                 'Z0', {41.078984184, 39.52885188});
  results = [];
  for line = lines
    section = post_section(line.er);
    ours = measure(line, 'eem', @(tol) run_eem(section, tol), 10.^-(2:9));
    peers = [measure(line, 'atlc', @(cells) run_atlc(line.er, cells), [100, 200, 500, 1000]), ...
             measure(line, 'FreeFem++', @(level) run_freefem(line.er, level), 0:4)];
    for peer = peers
      [best, k] = min(peer.errors);
      seconds = min([ours.seconds(ours.errors <= best); Inf]);
      report_target(sprintf('%s: our time to reach %s''s %.1e', line.name, peer.solver, best), ...
                    1000 * seconds / peer.seconds(k), 1, 'per 1000');
    end
    results = [results, ours, peers]; %#ok<AGROW>
  end
end

function result = measure(line, solver, job, settings)
  [Z0, seconds] = arrayfun(job, settings(:));
  result = struct('line', line.name, 'solver', solver, 'seconds', seconds, ...
                  'errors', abs(Z0 / line.Z0 - 1));
  for k = 1:numel(settings)
    report_figure(sprintf('%s: %s at %g', line.name, solver, settings(k)), ...
                  '%10.2f ms  error %.1e', 1e3 * seconds(k), result.errors(k));
  end
end

function [Z0, seconds] = run_eem(section, tol)
  sol = eem_solve(section, 'tol', tol);
  Z0 = sol.Z0;
  seconds = best_time(@() eem_solve(section, 'tol', tol), 20);
end

function [Z0, seconds] = run_freefem(er, level)
  folder = fullfile(fileparts(fileparts(mfilename('fullpath'))), 'peers');
  command = sprintf('cd "%s" && FreeFem++ -nw -ne -v 0 rectangular_coax.edp -post %d -level %d', ...
                    folder, er ~= 1, level);
  [Z0, seconds] = run_program(command, 'result \d+ (\S+)');
end

function [Z0, seconds] = run_atlc(er, cells)
  % The box is CELLS pixels wide, and every face lies between pixels, where atlc takes it to be.
  [x, y] = ndgrid(-cells / 2 - 1.5:cells / 2 + 1.5, -cells / 4 - 1.5:cells / 4 + 1.5);
  material = ones(size(x));
  material(abs(x) < cells / 20 & y < 0 & er ~= 1) = 2;
  material(abs(x) < cells / 5 & abs(y) < cells / 10) = 3;
  material(abs(x) > cells / 2 | abs(y) > cells / 4) = 4;
  blue_green_red = [255, 255, 255; 1, 2, 3; 0, 0, 255; 0, 255, 0]';
  file = [tempname(), '.bmp'];
  write_bitmap(file, blue_green_red(:, material), size(material));
  remove = onCleanup(@() delete(file));
  [Z0, seconds] = run_program(sprintf('atlc -s -S -d 030201=%g "%s"', er, file), 'Zo= *(\S+)');
end

function write_bitmap(file, pixels, sides)
  % atlc reads only uncompressed 24-bit files. A width that 4 divides needs no padding.
  out = fopen(file, 'w', 'ieee-le');
  fwrite(out, 'BM');
  fwrite(out, [54 + numel(pixels), 0, 54, 40, sides], 'uint32');
  fwrite(out, [1, 24], 'uint16');
  fwrite(out, [0, numel(pixels), 0, 0, 0, 0], 'uint32');
  fwrite(out, pixels, 'uint8');
  fclose(out);
end

function [value, seconds] = run_program(command, pattern)
  timer = tic();
  [~, output] = system(command);
  seconds = toc(timer);
  found = regexp(output, pattern, 'tokens', 'once');
  assert(~isempty(found), '%s printed:\n%s', command, output);
  value = str2double(found{1});
end
