function terms = roughness(caller, pieces, field, rough, foil)
  %ROUGHNESS  The terms that the ROUGH pieces add to the inductance, as in EEM_LINE.MODEL.
  %   Roughness matters where the skin is thin, so each face's added surface impedance is weighed
  %   with the square of the static surface current.

  terms = cell(0, 2);
  if ~any(rough)
    return
  end
  warn_if_too_rough(caller, pieces, field, rough);
  physical = eem_core.constants();
  [~, foot] = eem_metal.coatings(pieces);
  own = pieces(rough);
  faces = [own, pieces(foot(rough))];
  under = field.skin_under(:, :, rough);
  skin = cat(3, field.skin(:, :, rough) - under, under);
  metals = [faces.sigma; faces.mur; faces.london; vertcat(faces.huray)']';
  rms = [own.roughness, own.roughness_under]';
  [~, firsts, kinds] = unique([metals, rms], 'rows');
  for kind = 1:numel(firsts)
    face = firsts(kind);
    piece = faces(face);
    terms(kind, :) = {physical.mu0 * sum(skin(:, :, kinds == kind), 3), ...
                      @(s) eem_metal.rough_depth(piece, rms(face), foil, s)};
  end
end

function warn_if_too_rough(caller, pieces, field, rough)
  signals = strcmp({pieces.role}, 'signal');
  girths = accumarray([pieces(signals).conductor]', reshape(field.perimeter(signals), [], 1));
  nodules = vertcat(pieces.huray);
  heights = max([pieces.roughness; pieces.roughness_under; nodules(:, 1)'], [], 1);
  k = find(rough & heights > max(girths), 1);
  if ~isempty(k)
    warning('eem:units', ['%s: the roughness of %s is %g m, which is larger than the ', ...
                          'signals; it is in metres, so 1 um is 1e-6'], ...
            caller, pieces(k).label, heights(k));
  end
end
