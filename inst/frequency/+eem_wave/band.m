function band = band(medium, f, opts)
  %BAND  The frequencies at which the modes must be solved, for results at the frequencies F.
  %   BAND.wanted holds those of F, raised to BAND.floor, below which nothing more happens.
  %   BAND.at(level) is a rising row: the wanted ones if they are few, and else a grid that is
  %   finer at each level. Either way a mode can be followed from each to the next.

  band.floor = floor_of(medium, max([f, 1]), opts);
  band.wanted = unique(max(f, band.floor));
  if any(f < band.floor)
    band.wanted = unique([band.wanted, 2 * band.floor]);
  end
  ends = band.wanted([1, end]);
  ladder = zeros(1, 0);
  if opts.dispersion
    ladder = climb(medium, ends(2));
  end
  band.at = @(level) nodes(medium, band.wanted, ladder, level, opts);
  band.ends = [min([ladder, ends]), ends(2)];
end

function f = floor_of(medium, top, opts)
  settled = 1e-3; % of tol: what dispersion still does there
  contrast = 1e7; % of a conducting filling over the others: far past its relaxation, and yet
  below_band = 1e-2; % rounding leaves nine digits. A wideband er is then linear in f.
  fillings = medium.fillings;
  conducting = fillings(:, 3) > 0;
  f = top;
  if any(conducting)
    physical = eem_core.constants();
    f = min(fillings(conducting, 3)) / (2 * pi * physical.eps0 * contrast * max(fillings(:, 1)));
    f = min(f, top / 2);
  end
  if opts.wideband && any(fillings(:, 2)) && ~any(conducting)
    f = min(f, below_band * opts.band(1));
  end
  while opts.dispersion && medium.phase(f)^(2 - medium.plates) > settled * opts.tol
    f = f / 10;
  end
end

function f = climb(medium, top)
  % From where the line is nearly static, in steps over which a mode changes little.
  step = 1.3;
  static_phase = 0.25;
  most = 60;
  f = top ./ step.^(most:-1:1);
  f = f([medium.phase(f(2:end)), medium.phase(top)] > static_phase);
end

function f = nodes(medium, wanted, ladder, level, opts)
  % A spline's error goes as the fourth power of its step in log(f), so falls threefold a level. The
  % step may be longer where there is less to interpolate, but not across a relaxation.
  first_step = 0.35;
  gain = 0.75;
  longest = 5;
  densest = 5; % past a radian, curves bend on a scale of f itself and not of its logarithm
  across_relaxation = 1.5;
  strong_tand = 0.1;
  if any(medium.fillings(:, 3)) || (opts.wideband && any(medium.fillings(:, 2) > strong_tand))
    longest = across_relaxation;
  end
  fine = linspace(log(wanted(1)), log(wanted(end)), 200);
  stretch = longest * ones(size(fine));
  if opts.dispersion
    phase = medium.phase(exp(fine));
    stretch = min(max(sqrt(min(phase(end), 1) ./ phase), 1), longest) ./ ...
              min(max(phase, 1), densest);
  end
  if opts.wideband
    edge = fine < log(10 * opts.band(1));
    stretch(edge) = min(stretch(edge), across_relaxation);
  end
  steps = cumtrapz(fine, 1 ./ (first_step * gain^(level - 1) * stretch));
  count = max(ceil(steps(end)), 2 + level) + 1;
  if numel(wanted) <= count
    f = unique([ladder, wanted]);
  else
    f = exp(eem_wave.join_up(steps, fine, linspace(0, steps(end), count)));
    f([1, end]) = wanted([1, end]);
    f = [ladder(ladder < f(1) / 1.1), f];
  end
end
