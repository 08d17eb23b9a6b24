function lines = eddy_references()
  %EDDY_REFERENCES  Lines whose R and L are known from other solvers, to 1e-6.
  %   Each has a name, a section, options for EEM_RLGC, a row of frequencies f, and rows R and L:
  %   the self terms, and for a pair the mutual ones under them. The values are from hp finite
  %   elements on two unrelated grids, and for the round lines from Bessel functions.

  box = @(b) eem_rect((b(2) - b(1)) / 1e6, (b(4) - b(3)) / 1e6, ...
                      'center', [b(1) + b(2), b(3) + b(4)] / 2e6);
  signal = @(b, varargin) eem_signal(box(b), varargin{:});
  ground = @(b, varargin) eem_ground(box(b), varargin{:});
  trace = signal([-100 100 100 135]);
  shield = eem_shield(eem_circle(1490e-6));
  gold = {'sigma', 4.1e7};
  rows = {'strip', [trace, ground([-1000 1000 -35 0])], {}
          'sheet', [trace, eem_ground(eem_layer(-35e-6, 0))], {}
          'bar', [signal([-50 50 5 105]), eem_ground(eem_layer(-Inf, 0), 'sigma', Inf)], {}
          'gold', [signal([-5 5 -0.25 0.25], gold{:}), ground([10 60 -0.25 0.25], gold{:}), ...
                   ground([-60 -10 -0.25 0.25], gold{:})], {}
          'pair', [signal([-150 -50 -9 9]), signal([50 150 -9 9]), ...
                   ground([-1000 1000 109 127]), ground([-1000 1000 -127 -109])], {}
          'box', [signal([-200 200 -100 100]), eem_shield(eem_rect(1e-3, 5e-4))], {'wall', 1e-4}
          'coax', [eem_signal(eem_circle(460e-6)), shield], {'wall', 3e-4}
          'clad', [eem_signal({eem_circle(460e-6), eem_circle(440e-6)}, 'sigma', [5.8e7 5e6], ...
                              'mur', [1 100]), shield], {'wall', 3e-4}
          'chip', [signal([-7.5 7.5 10 13], 'sigma', 3e7), ...
                   ground([-500 500 -0.42 0], 'sigma', 2.2e7)], {}};
  lines = cell2struct(rows, {'name', 'section', 'options'}, 2)';

  file = fopen(project_file('test', 'data', 'eddy-currents.csv'));
  table = textscan(file, '%s %f %f %f %f %f', 'Delimiter', ',', 'HeaderLines', 1);
  fclose(file);
  for k = 1:numel(lines)
    own = strcmp(table{1}, lines(k).name);
    pair = strcmp(lines(k).name, 'pair');
    lines(k).f = table{2}(own)';
    lines(k).R = table{3}(own)';
    lines(k).L = table{4}(own)' / 1e9;
    if pair
      lines(k).R(2, :) = table{5}(own)';
      lines(k).L(2, :) = table{6}(own)' / 1e9;
    end
  end
end
