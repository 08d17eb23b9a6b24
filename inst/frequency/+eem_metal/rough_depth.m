function depth = rough_depth(piece, rms, foil, s)
  %ROUGH_DEPTH  What roughness adds to a flat face's surface impedance, over s*mu0, in metres.
  %   RMS is that of the face; the piece's 'huray' comes before it. S is a row.

  kappa = eem_metal.wavenumber(piece, s);
  if isinf(piece.sigma)
    depth = zeros(size(s));
  elseif any(piece.huray)
    % Causal, and on the frequency axis it gives Huray's factor for the resistance.
    depth = 1.5 * prod(piece.huray) ./ (1 + piece.huray(1) * kappa);
  elseif strcmp(foil, 'gradient')
    depth = rms * eem_metal.gradient_depth(rms * kappa, piece.mur);
  else
    depth = sqrt(0.7) * rms * hammerstad(sqrt(0.7) * rms * kappa);
  end
  depth = piece.mur * depth;
end

function y = hammerstad(q)
  % The causal form of Dmitriev-Zdorov, Simonovich and Kochikov (2018), over q: on the frequency
  % axis it adds 2/pi*atan(abs(q)^2) times the smooth resistance.
  y = (log1p(2 * q ./ (1 + q.^2)) + 2 * atan(q)) ./ (pi * q);
  y(abs(q) < 1e-12) = 4 / pi;
end
