function medium = medium(caller, sol, opts)
  %MEDIUM  What the wave on a line sees, found without solving for it.
  %   MEDIUM holds the section and its pieces; er, tand and sigma, a column with a member for each
  %   piece, which are those of vacuum for metal; and
  %     fillings       the rows [er tand sigma] of the materials that the field reaches
  %     span           the extent of the signals
  %     plates         whether two endless grounds face each other
  %     may_radiate    whether the field reaches an endless space in which waves are slower than a
  %                    mode, so that it leaks
  %     permittivity   a function of a row of frequencies, with a row for each piece
  %     phase          another: the radians that a wave turns over half the section, at most
  %     growth         a function of frequencies and of the fillings' relative contrast: about the
  %                    most that dispersion changes the field, over that contrast

  [medium.pieces, medium.section] = eem_check.pieces(caller, sol.section);
  dielectric = strcmp({medium.pieces.role}, 'dielectric')';
  materials = [medium.pieces.er; medium.pieces.tand; medium.pieces.sigma]';
  materials(~dielectric, :) = ones(sum(~dielectric), 1) * [1 0 0];
  if ~opts.losses
    materials(:, 2:3) = 0;
  end
  glance = eem_core.gateway('waves', caller, medium.section);
  fillings = [1 0 0; materials];
  space_er = max([1; fillings(glance.spaces & glance.seen, 1)]);
  fillings = unique(fillings(glance.seen > 0, :), 'rows');
  medium.fillings = fillings;
  medium.er = materials(:, 1);
  medium.tand = materials(:, 2);
  medium.sigma = materials(:, 3);
  medium.span = glance.span;
  medium.plates = glance.plates > 0;

  physical = eem_core.constants();
  medium.may_radiate = false;
  if opts.dispersion && space_er > min(fillings(:, 1))
    lossless = eem_line.lossless(caller, sol);
    medium.may_radiate = space_er > min(real(eig(lossless.L * lossless.C))) * physical.c0^2;
  end
  factor = eem_wave.relaxation(opts);
  at = @(m, s) m(:, 1) .* (1 + m(:, 2) .* factor(s)) + m(:, 3) ./ (s * physical.eps0);
  medium.permittivity = @(f) at(materials, 2i * pi * f);
  medium.phase = @(f) 2 * pi * f / physical.c0 * glance.size .* ...
                      sqrt(max(abs(at(fillings, 2i * pi * f)), [], 1));
  medium.growth = @(f, contrast) growth(medium.phase(max(f, realmin)), medium.plates * contrast);
end

function change = growth(phase, between_plates)
  % Dispersion grows as the square of the phase, and an open line's far field adds its logarithm.
  % Between endless plates the field spreads over a wavelength, and a term of first order remains.
  phase = min(max(phase, realmin), 1);
  change = phase.^2 .* (1 - log(phase)) + between_plates * phase / 4;
end
