function S = eem_sparams(sol, f, len, varargin)
  %EEM_SPARAMS  Scattering parameters of a length of line.
  %   S = EEM_SPARAMS(SOL, F, LEN) takes a solution from EEM_SOLVE or RECTCOAX, frequencies F in
  %   hertz (0 included) and a length; all lengths are in metres. For n signals S is
  %   2n-by-2n-by-numel(F). Ports 1..n are the near ends and n+1..2n the far ends, so a pair has
  %   its through path in S(3, 1, :), near-end coupling in S(2, 1, :) and far-end in S(4, 1, :).
  %   EEM_MIXEDMODE turns these into differential and common-mode ones.
  %
  %   Losses and dispersion are those of EEM_RLGC. Transmission keeps its relative accuracy however
  %   great the losses are, until it becomes 0 at about 6000 dB. S has only the signals' own waves,
  %   so a warning tells if F reaches the cut-off of a shield's first higher mode.
  %
  %   S = EEM_SPARAMS(..., NAME, VALUE) takes the options of EEM_RLGC, and
  %     'Zref'    reference resistance, one for all ports or one for each; default 50 ohm. S does
  %               not record it, so give the same to EEM_TOUCHSTONE
  %     'losses'  false leaves every loss out; default true
  %
  %   A quarter wave of 100 ohm line reflects 0.6 of a wave from a 50 ohm source:
  %
  %   >> sol = eem_solve(eem_coax(1e-3, 5.3e-3));
  %   >> S = eem_sparams(sol, 1e9, 0.075);
  %   >> fprintf('%.2f %.2f\n', abs(S(1, 1)), abs(S(2, 1)))
  %   0.60 0.80
  %
  %
  %   See also EEM_RLGC, EEM_MIXEDMODE, EEM_TOUCHSTONE, EEM_TDR, EEM_SPICE.

  caller = 'eem_sparams';
  eem_check.required(caller, nargin, {'sol', 'f', 'len'});
  sol = eem_check.solution(caller, sol);
  n = size(sol.C, 1);
  f = eem_check.frequencies(caller, f, n);
  len = eem_check.number(caller, 'len', len, 'nonnegative');
  opts = eem_line.options(caller, struct('Zref', 50, 'losses', true), varargin);
  Zref = check_references(caller, opts.Zref, 2 * n);
  opts.losses = eem_check.flag(caller, 'losses', opts.losses);
  line = eem_line.constants(caller, sol, f, opts);
  warn_of_cutoff(caller, sol, max([0; f(:)]));
  check_size(caller, sol, line, opts);
  if isempty(f)
    S = zeros(2 * n, 2 * n, 0);
    return
  end

  common = exp(mean(log(Zref)));
  S = line_scattering(caller, line, f, len, common);
  if ~isscalar(Zref)
    S = change_references(S, common, Zref);
  end
  S = (S + permute(S, [2 1 3])) / 2;
end

function warn_of_cutoff(caller, sol, fmax)
  fc = eem_wave.first_cutoff(caller, sol, fmax);
  if fc <= fmax
    warning('eem:cutoff', ['%s: f reaches %.4g Hz, but from %.4g Hz the shield also carries a ', ...
                           'higher mode, which S leaves out; see eem_cutoff'], caller, fmax, fc);
  end
end

function S = change_references(S, old, new)
  reflection = diag((new - old) ./ (new + old));
  weight = (new + old) ./ sqrt(new);
  I = eye(numel(new));
  changed = @(page) weight .* ((page - reflection) / (I - reflection * page)) ./ weight';
  S = eem_page.each(changed, S);
end

%!test
%! sol = eem_solve(eem_coax(1e-3, 3e-3));
%! S = eem_sparams(sol, 299792458, 0.25, 'Zref', sol.Z0, 'losses', false);
%! assert(S, [0 -1i; -1i 0], 1e-9);
%!error <len is -1> eem_sparams(eem_solve(eem_coax(1e-3, 3e-3)), 1e9, -1)
