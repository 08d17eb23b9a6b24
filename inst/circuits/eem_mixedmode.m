function M = eem_mixedmode(S, varargin)
  %EEM_MIXEDMODE  Differential and common-mode S-parameters of pairs.
  %   M = EEM_MIXEDMODE(S) takes S from EEM_SPARAMS, for an even number of signals, and pairs
  %   neighbours: signal 1 with 2, 3 with 4, and so on. The first of a pair is its positive side.
  %
  %     M.dd   differential waves out, for differential waves in
  %     M.dc   differential out, for common-mode in
  %     M.cd   common-mode out, for differential in
  %     M.cc   common-mode out, for common-mode in
  %
  %   For p pairs each is 2p-by-2p-by-numel(f). Ports 1..p are the pairs' near ends and p+1..2p
  %   their far ends, so one pair has its reflection Sdd11 in M.dd(1, 1, :) and its transmission
  %   Sdd21 in M.dd(2, 1, :).
  %
  %   The two ports of a pair must share one 'Zref'. Differential waves then refer to 2*Zref and
  %   common-mode waves to Zref/2: 100 and 25 ohm by default. For S in another order, such as the
  %   1-2, 3-4 through paths of many instruments, give S([1 3 2 4], [1 3 2 4], :).
  %
  %   >> pair = eem_solve(eem_stripline(0.15e-3, 0.5e-3, 18e-6, 3.7, 'gap', 0.15e-3));
  %   >> M = eem_mixedmode(eem_sparams(pair, 5e9, 0.1));
  %   >> fprintf('Sdd21 is %.1f dB\n', 20 * log10(abs(M.dd(2, 1))))
  %   Sdd21 is -0.8 dB
  %
  %
  %   See also EEM_SPARAMS, EEM_TDR.

  caller = 'eem_mixedmode';
  eem_check.required(caller, nargin, {'S'});
  if nargin > 1
    error('eem:argument', '%s: got %d arguments, but takes only S', caller, nargin);
  end
  ports = size(S, 1);
  if ~isnumeric(S) || ndims(S) > 3 || size(S, 2) ~= ports || ports == 0
    error('eem:argument', ['%s: S is %s, but must be ports-by-ports-by-numel(f), as from ', ...
                           'S = eem_sparams(sol, f, len)'], caller, eem_check.describe(S));
  elseif mod(ports, 4) ~= 0
    error('eem:argument', ['%s: S has %d ports, but must have 4 for each pair: both ends of ', ...
                           'two signals'], caller, ports);
  end
  S = finite_scattering(caller, S);

  [p, m] = deal(1:2:ports, 2:2:ports);
  differential = S(p, :, :) - S(m, :, :);
  common = S(p, :, :) + S(m, :, :);
  M.dd = (differential(:, p, :) - differential(:, m, :)) / 2;
  M.dc = (differential(:, p, :) + differential(:, m, :)) / 2;
  M.cd = (common(:, p, :) - common(:, m, :)) / 2;
  M.cc = (common(:, p, :) + common(:, m, :)) / 2;
end

%!test % crossed wires turn the differential wave over, and pass the common one
%! M = eem_mixedmode(fliplr(eye(4)));
%! assert([M.dd, M.dc, M.cd, M.cc], [0 -1 0 0 0 0 0 1; -1 0 0 0 0 0 1 0]);
%!error <4 for each pair> eem_mixedmode(eye(2))
