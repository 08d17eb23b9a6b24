function part = eem_dielectric(shape, er, varargin)
  %EEM_DIELECTRIC  An insulator: a support, a substrate, a coating or a filling.
  %   PART = EEM_DIELECTRIC(SHAPE, ER) fills a rectangle, circle, polygon or layer with the relative
  %   permittivity ER, a real number of at least 1. It may touch or overlap anything, so no shape
  %   needs cutting: metal displaces dielectric, and a dielectric later in the section displaces an
  %   earlier one. ER = 1 therefore makes a hole. Space that no part fills is vacuum.
  %   SHAPE may be hollow (see EEM_HOLLOW), or a cell array of shapes of one material.
  %
  %   PART = EEM_DIELECTRIC(SHAPE, ER, NAME, VALUE, ...) takes the options
  %     'tand'   loss tangent; default 0. One of 1 or more gives the warning eem:lossTangent.
  %     'sigma'  conductivity in S/m of a substrate that conducts, such as silicon; default 0
  %   They change the line at frequency (see EEM_RLGC), not the result of EEM_SOLVE.
  %
  %   Example: a bar on a PTFE post.
  %     >> coax = [eem_shield(eem_rect(1, 0.5)), eem_signal(eem_rect(0.4, 0.2))];
  %     >> post = eem_dielectric(eem_rect(0.1, 0.25, 'center', [0 -0.125]), 2.1);
  %     >> sol = eem_solve([coax, post]);
  %     >> fprintf('%.4f ohm, eeff %.5f\n', sol.Z0, sol.eeff)
  %     39.5289 ohm, eeff 1.07997
  %
  %
  %   See also EEM_LAYER, EEM_SIGNAL, EEM_MICROSTRIP, EEM_SOLVE.
  if nargin < 2
    eem_check.required('eem_dielectric', nargin, {'shape', 'er'});
  end
  part = make_part('dielectric', {join_pieces('eem_dielectric', shape)}, 1, 0, Inf, 0);
  part.er = eem_check.number('eem_dielectric', 'er', er, 'permittivity');
  if nargin > 2
    opts = eem_check.options('eem_dielectric', struct('tand', 0, 'sigma', 0), varargin);
    part.tand = eem_check.loss_tangent('eem_dielectric', 'tand', opts.tand);
    sigma = eem_check.number('eem_dielectric', 'sigma', opts.sigma, 'nonnegative');
    if sigma > 0
      part.sigma = sigma;
      part.shape.material.conducting = 1;
    end
  end
end

%!assert (getfield(eem_dielectric(eem_layer(0, 1), 4.4, 'tand', 0.02), 'tand'), 0.02)
%!error <er is 0.5> eem_dielectric(eem_circle(1), 0.5)
%!error <'tand'> eem_dielectric(eem_circle(1), 4 - 0.1i)
