function p = eem_rlgc(sol, f, varargin)
  %EEM_RLGC  Line constants and losses against frequency.
  %   P = EEM_RLGC(SOL, F) takes a solution from EEM_SOLVE or RECTCOAX, whose lengths must be in
  %   metres, and frequencies F in hertz, 0 included. The field is solved once for all of them.
  %
  %     P.R, P.L   series resistance and inductance, the metal's own included (ohm/m, H/m)
  %     P.G, P.C   shunt conductance and capacitance (S/m, F/m)
  %     P.Zc       complex characteristic impedance; Inf at F = 0 if there is DC resistance
  %     P.gamma    propagation constant, alpha + j*beta (1/m)
  %     P.loss     attenuation (dB/m)
  %     P.Rdc      resistance at DC (ohm/m)
  %
  %   For one signal they are shaped as F. For n signals they are n-by-n-by-numel(F): a wave's
  %   voltages go as expm(-P.gamma*z) and P.loss is the real part of that matrix in decibels.
  %   P.modal.gamma and P.modal.loss, n-by-numel(F), are those of each mode, the fastest first.
  %   For a symmetric pair the odd mode loses P.loss(1, 1, :) - P.loss(1, 2, :), and the even mode
  %   their sum.
  %
  %   Materials are those of the section: 'sigma', 'roughness' and 'tand'. Metal of no thickness
  %   has no finite loss, so it needs a thickness or 'sigma', Inf.
  %
  %   R is exact at DC, and under a thin skin, where it comes from the solved surface current.
  %   Between the two it follows a causal, passive model, within 2 % for round coax. For flat traces
  %   and narrow gaps it can be 15 % off in R and 10 % in L (see doc/losses.md). Shields and planes
  %   are taken to be many skin depths thick at every frequency, so they add no DC resistance, and
  %   R is too low where they are in fact thinner than the skin. Grounds add their DC resistance
  %   only if all are finite, as in a two-wire line. Roughness follows Hammerstad and Jensen, in
  %   causal form. G is of first order in tand. There is no radiation or modal dispersion.
  %
  %   P = EEM_RLGC(SOL, F, NAME, VALUE, ...) takes these options:
  %     'dielectric'  'constant' (default): er and tand hold at every frequency, which is not
  %                   causal. 'wideband' or 'djordjevic-sarkar': causal; they hold at 'fref'.
  %     'fref'        wideband: where er and tand hold, default 1e9 Hz
  %     'band'        wideband: where tand is nearly constant, default [1e3 1e12] Hz
  %     'wall'        thickness of shields and planes, default Inf
  %
  %   >> sol = eem_solve(eem_coax(1e-3, 2.3e-3));
  %   >> p = eem_rlgc(sol, [0 1e9]);
  %   >> fprintf('%.4f ohm/m at DC, %.2f dB/m at 1 GHz\n', p.R(1), p.loss(2))
  %   0.0220 ohm/m at DC, 0.33 dB/m at 1 GHz
  %
  %
  %   See also EEM_SPARAMS, EEM_SPICE, EEM_SOLVE.

  caller = 'eem_rlgc';
  eem_check.required(caller, nargin, {'sol', 'f'});
  sol = eem_check.solution(caller, sol);
  n = size(sol.C, 1);
  f = eem_check.frequencies(caller, f, n);
  line = eem_line.constants(caller, sol, f, eem_line.options(caller, struct(), varargin));

  w = 2 * pi * reshape(f, 1, 1, []);
  p.R = line.Rdc - w .* imag(line.L);
  p.L = real(line.L);
  p.G = line.Gdc - w .* imag(line.C);
  p.C = real(line.C);
  [p.Zc, p.gamma, slowness, modal] = waves(line, w);
  decibels = 20 / log(10);
  p.loss = decibels * real(p.gamma);
  physical = eem_core.constants();
  eeff = (physical.c0 * real(slowness)).^2;
  p.eeff = eeff;
  p.f = reshape(f, 1, []);
  p.err = line.err;
  if n == 1
    p = structfun(@(x) reshape(x, size(f)), p, 'UniformOutput', false);
  end
  p.Rdc = line.Rdc;
  p.modal = struct('gamma', modal, 'loss', decibels * real(modal), 'eeff', eeff);
end

function [Zc, gamma, slowness, modal] = waves(line, w)
  % SLOWNESS is each mode's gamma over j*w.
  if isempty(w)
    [Zc, gamma] = deal(line.L);
    [slowness, modal] = deal(zeros(size(line.L, 1), 0));
    return
  end
  % The root of L*C, unlike that of Z*Y, is far from the branch cut and has a limit at DC.
  at_dc = w == 0;
  L = line.L + line.Rdc ./ (1i * (w + at_dc));
  [root, slowness] = eem_page.root(eem_page.product(L, line.C));
  gamma = 1i * w .* root;
  Zc = eem_page.solve(root, L);
  Zc = (Zc + permute(Zc, [2 1 3])) / 2;
  [~, order] = sort(real(slowness), 1);
  slowness = slowness(order + size(slowness, 1) * (0:numel(w) - 1));
  modal = 1i * w(:).' .* slowness;
  if any(line.Rdc(:))
    Zc(:, :, at_dc) = Inf;
    slowness(:, at_dc) = Inf;
  end
end

%!test
%! p = eem_rlgc(eem_solve(eem_coax(0.1, 0.3)), [0; 1e11]);
%! Rs = sqrt(pi * 1e11 * 4e-7 * pi / 5.8e7);
%! assert(p.R, [4 / (5.8e7 * pi * 0.1^2); Rs / pi * (1 / 0.1 + 1 / 0.3)], -1e-4);
%!error <no thickness> eem_rlgc(eem_solve(eem_stripline(1e-3, 2e-3, 0, 1)), 1e9)
