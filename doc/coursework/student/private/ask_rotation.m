function q = ask_rotation(g, ~)
  %ASK_ROTATION  The questions of assignment 3.

  Z = @(p, s, alpha) rectcoax(g.a, g.b, g.c, g.d, 'p', p, 's', s, 'alpha', alpha, ...
                              'invalid', 'nan', 'tol', 1e-7);
  quarter = linspace(0, pi / 2, 181);

  hints = [{@() Z(g.p, g.s, g.alpha), 'This is Fig. 5. In Fig. 4 the bar is at mid-height.'}
           sweep_mistakes(g, Z, 0)];
  q = question(1, 'Z4', 'Fig. 4 in ohm, a row for each angle', @() Z(g.p, 0, g.alpha), ...
               'mistakes', hints);
  hints = [{@(x, ~) any(isnan(x(:))), 'The bar does not fit. The caption of Fig. 5 misprints s.'
            @() Z(g.p, 0, g.alpha), 'This is Fig. 4 again. Raise the bar.'
            @() Z(g.p, -g.s, g.alpha), 'This is the mirror image. Check the sign of s or alpha.'}
           sweep_mistakes(g, Z, g.s)];
  q(2) = question(2, 'Z5', 'Fig. 5 in ohm, a row for each angle', @() Z(g.p, g.s, g.alpha), ...
                  'mistakes', hints);

  drop = @() Z(0, 0, 0) - Z(g.nudge * [1 2], 0, 0);
  hints = {@(x, ~) abs(x) < 0.1, 'Take the ratio of the drops in Z0, not of Z0 itself.'
           @(x, y) abs(x - 2^y) < 0.1, 'This is the ratio of the drops. The task wants an exponent.'
           times_expected(log(2)), 'Check the logarithm''s base: by what factor does p grow?'};
  q(3) = question(3, 'power', 'the exponent of a small offset', @() diff(log2(drop())), ...
                  'margin', 0.02, 'mistakes', hints);

  hints = {@() Z(g.p(end), 0, pi / 2), 'That is the lowest point of the centred bar''s curve.'
           @() min(Z(g.p(end), 0, g.alpha)), ...
           'That is the best angle of the table. The minimum lies between its rows.'};
  q(4) = question(4, 'lowest', 'the angle of the lowest Z0, in radians', ...
                  @() min(Z(g.p(end), 0, quarter)), 'tol', 2e-5, 'mistakes', hints, ...
                  'measure', {'Z0', @(alpha) Z(g.p(end), 0, alpha)}, ...
                  'rules', {@(x) x >= 0 && x <= pi / 2, 'Give radians, from 0 to pi/2.'});

  q(5) = question(5, 'balance', 'the offset at which lying and standing give one Z0', 1, ...
                  'measure', {'Z0 lying over Z0 standing', @(p) Z(p, 0, 0) / Z(p, 0, pi / 2)}, ...
                  'rules', {@(p) p > 0 && ~isnan(Z(p, 0, 0)), ...
                            'Give an offset above 0 at which the bar fits.'});

  reach = @(p) max(p + (g.b * cos(quarter) + g.a * sin(quarter)) / 2);
  hints = {reach((g.d - g.b) / 2), 'A lying bar just fits there. What sticks out as it turns?'
           reach((g.d - g.a) / 2), 'A standing bar just fits there. What sticks out as it turns?'};
  q(6) = question(6, 'pmax', 'the offset at which a turning bar first touches', g.d / 2, ...
                  'measure', {'the bar''s reach to the right', reach}, 'tol', 2e-4, ...
                  'mistakes', hints);
end

function hints = sweep_mistakes(g, Z, s)
  k = free_space();
  hints = {@() Z(g.p, s, g.alpha * 180 / pi), 'The angles went in as degrees. Give radians.'
           @() Z(g.p, s, g.alpha + pi / 2), 'The bar starts upright. a is its height, b its width.'
           times_expected(k.paper), 'This has the paper''s 120*pi. Keep the SI default.'
           @(x, y) all(abs(x(:) ./ y(:) - 1) < 0.01), ...
           'All are within 1 %. Is this the classic method? The task wants the converged one.'};
end
