function field = surface_field(caller, medium, band, opts)
  %SURFACE_FIELD  The eddy currents' field on the metal, for the gateway's 'waves'.
  %   With no arguments, or past the eddy currents' limit of size, its arrays are empty.

  field = struct('curves', [], 'omegas', [], 'terms', []);
  if nargin == 0
    return
  end
  reach = 300; % this far below the top frequency, dispersion has fallen to 1e-5 of itself
  tol = max(10 * opts.tol, 1e-3); % it only weighs a change of a tenth at most
  top = band.ends(2);
  try
    field = eem_core.gateway('surface_field', caller, medium.section, ...
                             [max(band.ends(1), top / reach), top], min(tol, 0.1), opts.wall);
  catch problem
    if ~any(strcmp(problem.identifier, {'eem:tooLarge', 'eem:singular', 'eem:geometry'}))
      rethrow(problem);
    end
  end
end
