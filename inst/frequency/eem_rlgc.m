function p = eem_rlgc(sol, f, varargin)
  %EEM_RLGC  Line constants, losses and dispersion against frequency.
  %   P = EEM_RLGC(SOL, F) takes a solution from EEM_SOLVE or RECTCOAX, whose lengths must be in
  %   metres, and frequencies F in hertz, 0 included. Ask for all of them in one call: a thousand
  %   cost little more than ten.
  %
  %     P.R, P.L   series resistance and inductance, the metal's own included (ohm/m, H/m)
  %     P.G, P.C   shunt conductance and capacitance (S/m, F/m)
  %     P.Zc       complex characteristic impedance, 2*P/|I|^2; at F = 0 it is sqrt(R/G), or Inf
  %     P.gamma    propagation constant, alpha + j*beta (1/m)
  %     P.loss     attenuation (dB/m)
  %     P.eeff     effective permittivity, (c*beta/w)^2
  %     P.err      estimated relative error of R, L, G, C and both parts of gamma
  %     P.f        the frequencies
  %     P.Rdc      resistance at DC (ohm/m)
  %
  %   For one signal they are shaped as F. For n signals the matrices are n-by-n-by-numel(F): a
  %   wave's voltages go as expm(-P.gamma*z) and P.loss is the real part of that matrix in decibels.
  %   P.modal.gamma, P.modal.loss and P.eeff, n-by-numel(F), are those of each mode, the fastest
  %   first. For a symmetric pair the odd mode loses P.loss(1, 1, :) - P.loss(1, 2, :), and the even
  %   mode their sum.
  %
  %   R and L come from the eddy currents in all the metal. A ground has its drawn thickness;
  %   shields and half-spaces are endlessly thick unless 'wall' is given. Over an endless ground L
  %   grows without bound as F falls, so at F = 0 it is the value at 1 Hz. Metal of no thickness has
  %   no finite loss, so it needs a thickness or 'sigma', Inf. See doc/losses.md.
  %
  %   With mixed dielectrics the line's true modes are solved, with complex permittivity, and the
  %   losses follow their field. R, L, G and C are then those that give P.Zc and P.gamma. Where a
  %   mode leaks or is not bound, the warning eem:leaky says from which frequency. See
  %   doc/dispersion.md. With one filling the mode is taken to be TEM. Real metal changes it a
  %   little, which P.err leaves out: about 1e-4 of a small copper coax's loss at 20 GHz, and more
  %   with a poorer metal.
  %
  %   P.err covers the solution, and not the choice of a roughness model. An R or G that makes less
  %   than a tenth of the loss is judged against that tenth. A result that misses 'tol' comes with
  %   the warning eem:accuracy. So does a section past the limits: with more than 5000 unknowns in
  %   the metal it gets the 'estimate', and with more than 32 conductors, 12000 triangles or ten
  %   wavelengths across the signals, no dispersion.
  %
  %   P = EEM_RLGC(SOL, F, NAME, VALUE, ...) takes these options:
  %     'tol'         relative error, default 1e-3; down to 1e-6, and a looser one is faster
  %     'method'      'converged' (default), or 'estimate': a quick quasi-TEM model, with P.err NaN
  %     'dispersion'  default true; false gives the quasi-TEM line, still with true eddy currents
  %     'foil'        what 'roughness' means: 'hammerstad' (default), which at most doubles the
  %                   loss, or 'gradient' (Gold and Helmreich)
  %     'wall'        thickness of shields and of half-space planes, default Inf
  %     'dielectric'  'constant' (default): er and tand hold at every frequency, which is not
  %                   causal. 'wideband' or 'djordjevic-sarkar': causal; they hold at 'fref'.
  %     'fref'        wideband: where er and tand hold, default 1e9 Hz
  %     'band'        wideband: where tand is nearly constant, default [1e3 1e12] Hz. Ansys's
  %                   wideband dielectric ends at 159.15 GHz.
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
  eem_check.units(caller, sol.section);
end

function [Zc, gamma, slowness, modal] = waves(line, w)
  % SLOWNESS is each mode's gamma over j*w.
  if isempty(w)
    [Zc, gamma] = deal(line.L);
    [slowness, modal] = deal(zeros(size(line.L, 1), 0));
    return
  end
  % The root of L*C, unlike that of Z*Y, is far from the branch cut and has a limit at DC. Strong
  % losses in both turn it towards the cut, so it is turned back by a quarter turn.
  at_dc = w == 0;
  s = 1i * (w + at_dc);
  L = line.L + line.Rdc ./ s;
  turn = 1 + (1i - 1) * any(line.Gdc(:));
  [root, slowness] = eem_page.root(turn * eem_page.product(L, line.C + line.Gdc ./ s));
  root = root / sqrt(turn);
  slowness = slowness / sqrt(turn);
  gamma = 1i * w .* root;
  Zc = eem_page.solve(root, L);
  Zc = (Zc + permute(Zc, [2 1 3])) / 2;
  [~, order] = sort(real(slowness), 1);
  slowness = slowness(order + size(slowness, 1) * (0:numel(w) - 1));
  modal = 1i * w(:).' .* slowness;
  if any(at_dc) && any([line.Rdc(:); line.Gdc(:)])
    [own_Zc, own_gamma, own_modal] = direct_current(line.Rdc, line.Gdc);
    copies = ones(1, sum(at_dc));
    Zc(:, :, at_dc) = own_Zc(:, :, copies);
    gamma(:, :, at_dc) = own_gamma(:, :, copies);
    modal(:, at_dc) = own_modal(:, copies);
    slowness(:, at_dc) = Inf;
  end
end

function [Zc, gamma, modal] = direct_current(R, G)
  [V, squares] = eig(R * G);
  modal = sqrt(max(real(diag(squares)), 0));
  gamma = real(V * diag(modal) / V);
  if ~any(R(:))
    Zc = zeros(size(R));
  elseif rcond(gamma) > sqrt(eps)
    Zc = gamma \ R;
  else
    Zc = Inf(size(R));
  end
  modal = sort(modal);
end

%!test
%! p = eem_rlgc(eem_solve(eem_coax(0.01, 0.03)), [0; 1e11], 'tol', 1e-5);
%! Rs = sqrt(pi * 1e11 * 4e-7 * pi / 5.8e7);
%! assert(p.R, [4 / (5.8e7 * pi * 0.01^2); Rs / pi * (1 / 0.01 + 1 / 0.03)], -1e-4);
%!error <no thickness> eem_rlgc(eem_solve(eem_stripline(1e-3, 2e-3, 0, 1)), 1e9)
