function given = assignment_data(number)
  %ASSIGNMENT_DATA  The numbers that an assignment starts from.
  %   GIVEN = ASSIGNMENT_DATA(N), N = 1..7, is a struct; the handout explains its fields. Units are
  %   metres, hertz, ohm and radians. Starters, solutions and SELFCHECK all read this one file.
  %
  %   See also SELFCHECK.

  if nargin < 1 || ~isnumeric(number) || ~isscalar(number) || ~ismember(number, 1:7)
    error('eem:argument', 'assignment_data: the assignments are numbered 1 to 7');
  end
  if ~exist('rectcoax', 'file')
    error('eem:notLoaded', 'assignment_data: the package is not loaded; type "pkg load eem"');
  end
  switch number
    case 1
      given = struct('a', 0.2, 'b', 0.3, 'c', 0.5, 'd', 1, 'p', 0.1, 'alpha', pi / 6, ...
                     'electrodes', 200, 'er', 2.1, 'U', 5, 'ring', [1 2.3], 'wires', 24);
    case 2
      given = struct('a', 0.2, 'b', 0.4, 'c', 0.5, 'd', 1, 'N', 168 * 2.^(0:6), 'goal', 1e-6);
    case 3
      given = struct('a', 0.2, 'b', 0.3, 'c', 0.5, 'd', 1, 'p', [0 0.1 0.2 0.3], 's', 0.05, ...
                     'alpha', (0:24)' * pi / 24, 'nudge', 0.01);
    case 4
      given = struct('Z0', 50, 'shield', 10e-3, 'sigma', 3.5e7, 'f', 3e9, 'len', 2.5, ...
                     'plusminus', [0.03e-3 0.05e-3 0.3e-3 0.3e-3 0.05], 'limits', [49.5 50.5], ...
                     'margin', 0.9, 'ftop', 18e9);
    case 5
      given = struct('Z0', 50, 'coupling', 15, 'f0', 1.5e9, 'box', [30e-3 10e-3], 't', 1.5e-3, ...
                     'er', 2.1, 'tand', 2e-4, 'f', (5:5:300) * 1e7);
    case 6
      given = struct('u', logspace(-1, 1, 20), 'er', 4.4, 'limit', 0.05, 'w', 0.15e-3, ...
                     'h', 0.1e-3, 't', 35e-6, 'etch', 25e-6, 'mask', [20e-6 3.8], 'Z0', 50, ...
                     'wide', [3e-3 1.6e-3 35e-6], 'f', (1:10) * 1e9);
    case 7
      given = struct('d', 2e-3, 's', 2.5e-3, 'sigma', 5.8e7, 'f', logspace(2, 8, 25), ...
                     'trace', [200e-6 35e-6], 'plane', [2e-3 35e-6], 'h', 100e-6, ...
                     'fboard', [1e5 1e7 1e9]);
  end
end
