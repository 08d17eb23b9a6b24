function q = ask_coupler(g, answer)
  %ASK_COUPLER  The questions of assignment 5. Later ones start from the student's own bars.

  k = free_space();
  response = @(tand, varargin) eem_sparams(bars(g, answer.bars, tand), g.f, answer.len, ...
                                           'Zref', g.Z0, varargin{:});

  level = @(Z) [sqrt(prod(Z)), 20 * log10(sum(Z) / diff(Z))];
  hints = {[g.Z0, 2 * g.coupling], 'The coupling is far too weak. k is a ratio of voltages.'
           @(x, y) near(x(2), y(2)), 'The coupling is right, but the ports are not matched.'};
  q = question(1, 'Zmodes', '[Zodd Zeven], in ohm', [g.Z0, g.coupling], 'size', [1 2], ...
               'measure', {{'the matched impedance', 'the coupling in dB'}, level}, ...
               'rules', {@(Z) all(Z > 0), 'Both must be positive. Is k below 1?'
                         @(Z) Z(1) < Z(2), 'Give Zodd first. Which mode has more capacitance?'}, ...
               'tol', 1e-3, 'mistakes', hints);

  modes = @(sol) [sol.Zodd, sol.Zeven];
  reached = @(x) modes(bars(g, x, 0));
  hints = {times_expected(1 / sqrt(g.er)), 'These bars would suit an empty box. It is filled.'
           @(~, y) fits(reached, answer.bars([2 1]), y), 'Give the width first, then the gap.'
           @(~, y) fits(reached, [answer.bars(1), answer.bars(2) - answer.bars(1)], y), ...
           'The gap runs from face to face, not from centre to centre.'
           @(~, y) fits(reached, [answer.bars(1), 2 * answer.bars(2)], y), ...
           'This is half the gap. It runs from face to face.'};
  q(2) = question(2, 'bars', '[width gap], in m', @() answer.Zmodes(:)', 'needs', {'Zmodes'}, ...
                  'measure', {{'Zodd', 'Zeven'}, reached}, 'tol', 1e-3, 'mistakes', hints, ...
                  'rules', {@(x) all(x > 0) && 2 * x(1) + x(2) < g.box(1), ...
                            'Both bars must fit in the box. Give metres.'});

  hints = {90 * sqrt(g.er), 'Waves in the filling are shorter than in vacuum.'
           90 / sqrt(g.er), 'The speed of a wave goes with the root of the permittivity.'
           180, 'Half a wave couples nothing at all.'
           360, 'A whole wave couples nothing at all.'
           @(x, y) near(x, 1e3 * y), 'Give metres.'};
  degrees = @(len) 360 * len * g.f0 * sqrt(g.er) / k.c0;
  q(3) = question(3, 'len', 'the coupled length, in m', 90, 'tol', 2e-3, 'mistakes', hints, ...
                  'measure', {'the electrical length', degrees});

  hints = {@(x, y) near(x, abs(y)), 'The phases are lost. Keep S complex.'
           @(x, y) near(x, conj(y)), 'The phases are reversed. The operator '' also conjugates.'
           @() response(0, 'losses', false), 'This coupler has no losses. Leave them in.'
           @() response(0), 'The filling has no loss. Give it its loss tangent.'};
  q(4) = question(4, 'S', 'the scattering matrices, 4-by-4-by-numel(f)', @() response(g.tand), ...
                  'needs', {'bars', 'len'}, 'tol', 0, 'margin', 2e-5, 'mistakes', hints);

  hints = {@(x, ~) ~isequal(sort(x), 2:4), 'Port 1 is fed. Name each of the other three once.'
           @(x, y) x(1) == y(1), 'Coupled and isolated are swapped. Which way does the wave go?'
           @(~, ~) true, 'Compare abs(S(:, 1, k)) at the centre frequency, port by port.'};
  q(5) = question(5, 'ports', '[through coupled isolated]', @() by_strength(g, answer.S), ...
                  'needs', {'S'}, 'mistakes', hints);

  hints = {@(x, ~) x > 1.9, 'Give a fraction of f0, not hertz or per cent.'
           @(x, y) abs(2 * x - y) < 0.02, 'This is one side of the band.'};
  % The ideal coupler is 1 dB down at both edges of the band.
  weaker = @(share) 10 * log10(1 + tan(pi * share / 4)^2 * (1 - 10^(-g.coupling / 10)));
  q(6) = question(6, 'bandwidth', 'the 1 dB bandwidth over f0', ...
                  @() fzero(@(share) weaker(share) - 1, [0 1.9]), 'margin', 0.01, ...
                  'needs', {'S'}, 'mistakes', hints);

  hints = {@(x, y) x(1) ~= y(1), 'The file names another reference impedance than that of S.'
           @(x, y) ~near(x(2:numel(g.f) + 1), g.f), ...
           'The frequencies in the file are off. eem_touchstone takes them in hertz.'};
  q(7) = question(7, 'file', 'the name of the Touchstone file', ...
                  @() [g.Z0; g.f(:); answer.S(:)], 'size', 'text', 'needs', {'S'}, ...
                  'measure', {'S in the file', @(file) read_four_port(file, numel(g.f))}, ...
                  'rules', {@(file) ~isempty(regexpi(file, '\.s4p$', 'once')), ...
                            'Readers count the ports by the name''s ending. Which suits four?'
                            @isfile, 'There is no such file. Write it first.'}, ...
                  'tol', 1e-6, 'margin', 1e-6, 'mistakes', hints);
end

function sol = bars(g, x, tand)
  signal = @(side) eem_signal(eem_rect(x(1), g.t, 'center', [side * sum(x) / 2, 0]));
  inside = eem_rect(g.box(1), g.box(2));
  sol = eem_solve([eem_shield(inside), eem_dielectric(inside, g.er, 'tand', tand), signal(-1), ...
                   signal(1)]);
end

% Another reading of the student's numbers need not be a possible line.
function yes = fits(reached, x, target)
  try
    yes = norm(reached(x) - target) < 1e-3 * norm(target);
  catch
    yes = false;
  end
end

function ports = by_strength(g, S)
  [~, centre] = min(abs(g.f - g.f0));
  [~, order] = sort(abs(S(2:4, 1, centre)), 'descend');
  ports = order' + 1;
end
