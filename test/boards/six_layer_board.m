function board = six_layer_board()
  %SIX_LAYER_BOARD  JLCPCB's JLC06161H-3313, as in gsuberland's public-domain stack-ups.
  half = {'mask', 15.24e-6, 3.8, 0; 'copper', 35e-6, [], []; 'prepreg', 99.4e-6, 4.1, 0.02
          'copper', 15.2e-6, [], []; 'core', 550e-6, 4.41, 0.02; 'copper', 15.2e-6, [], []};
  board = eem_stackup([half; {'prepreg', 116.4e-6, 4.16, 0.02}; flipud(half)]);
end
