function err = radiation(medium, wave, room)
  %RADIATION  The relative error, a row, of the leak into a dense half-space that WAVE lacks.
  %   Such a leak goes on down to DC, and on a line with little loss it matters long before
  %   dispersion does. WAVE has f, whole_L and whole_C as from EEM_WAVE.SOLVE. Without ROOM it is
  %   quasi-TEM, and lacks all of the leak. With it, it is from a box ROOM times the section's size,
  %   which takes up no leak where it is small beside the wavelength.

  % The leak's loss tangent is bounded by these times the section's phase, or its square.
  per_phase = 0.6; % a wire under an endless ground; so strong a leak shows in any box
  per_square = 0.25; % two wires have 0.15, and coplanar lines up to 0.07
  wide_enough = 4; % radians across the box
  found_share = 0.02; % of the bound; a coplanar line on an er of 2 has three times this

  phase = medium.phase(wave.f);
  if nargin < 3
    tangent = per_phase * phase;
  else
    tangent = per_square * phase.^2;
    tangent(wave.bound | phase * room > wide_enough | 2 * wave.leak > found_share * tangent) = 0;
  end
  wave.absorbs = true;
  lost = 1i * reshape(tangent, 1, 1, []) .* abs(wave.whole_C);
  err = eem_wave.relative(wave, 0 * lost, lost);
end
