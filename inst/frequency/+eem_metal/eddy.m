function [Rdc, terms, err] = eddy(caller, sol, section, f, opts)
  %EDDY  The smooth metal's DC resistance and inductance, from its eddy currents.
  %   TERMS are what it adds to SOL.L, as in EEM_LINE.MODEL. They hold from the least to the
  %   greatest of the frequencies F, and ERR(F) is their estimated relative error.

  moving = f(f > 0);
  band = [0, 0, 1];
  if ~isempty(moving)
    band = [min(moving), max(moving), numel(moving) < numel(f)];
  end
  r = eem_core.gateway('eddy', caller, section, band, opts.tol, opts.wall);
  inner = complex(r.real, r.imaginary);
  if ~all(isfinite(inner(:)))
    error('eem:singular', '%s: the equations of the eddy currents are singular', caller);
  end
  w = 2 * pi * r.f;
  [residues, rest, times] = eem_metal.passive_fit(caller, w, inner, r.Rdc);
  % A slower loop is an error in Rdc in disguise, and would swell L towards DC. One that is
  % faster than every sample cannot, and may carry a share of a superconductor's small R.
  seen = rest < times * w(end);
  rest(seen) = max(rest(seen), times(seen) * r.slowest);
  times = times * any(r.imaginary(:)); % superconductors with no normal carriers lose nothing
  network = {residues, @(s) response(s, rest, times, 2i * pi * r.still)};

  % The field outside the metal goes with sol.eta0, as sol.L does.
  physical = eem_core.constants();
  Rdc = r.Rdc;
  whole = r.outer + inner - 1i * Rdc ./ reshape(w, 1, 1, []);
  offset = r.outer * sol.eta0 / physical.eta0 - sol.L;
  terms = [{offset, @(s) ones(size(s))}; network];
  % Where it costs little, L is made to tend to sol.L, which is far better known. That keeps the
  % phase of a long line, and the small inductance inside a thin skin.
  anchoring = relative_miss(offset, whole);
  if max(anchoring) < opts.tol / 20
    terms = network;
    r.err = r.err + anchoring;
  end

  missed = relative_miss(eem_line.sum_terms(0 * Rdc, network, r.f) - inner, whole);
  % The reactance is found beside Rdc, and so to no better than a few of that one's last bits.
  rounding = relative_miss(4 * eps * abs(Rdc) ./ reshape(w, 1, 1, []), whole);
  % Between two samples the miss can be about twice theirs.
  each = r.err + r.between + 2 * missed + rounding;
  spans = max([each(1), each], [each, each(end)]);
  err = @(f) spans(span_of(reshape(f, 1, []), r.f));
end

function y = response(s, rest, times, still)
  y = 1 ./ (rest + times .* s);
  y(:, s == 0) = repmat(real(1 ./ (rest + times * still)), 1, nnz(s == 0));
end

function missed = relative_miss(miss, whole)
  % Of L and of R, each entry over the diagonal ones in its row and column.
  n = size(whole, 1);
  own = reshape(whole, n^2, []);
  own = reshape(own(1:n + 1:end, :), n, 1, []);
  L = sqrt(abs(real(own)));
  R = abs(imag(own));
  R = sqrt(R + 1e-6 * max(R, [], 1) + 1e-13 * L.^2); % less than these is rounding
  sums = [sum(abs(real(miss)) ./ (L .* permute(L, [2 1 3])), 2)
          sum(abs(imag(miss)) ./ (R .* permute(R, [2 1 3])), 2)];
  missed = reshape(max(sums, [], 1), 1, []);
end

function span = span_of(f, samples)
  span = ones(size(f));
  for k = 1:numel(samples)
    span = span + (f > samples(k));
  end
end
