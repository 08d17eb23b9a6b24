function [section, measured] = measured_board()
  %MEASURED_BOARD  An FR-4 microstrip, and its eeff and loss in dB/m as measured at frequencies f.
  %   The figures are from the difference of MSL200.s2p and MSL100.s2p in scikit-rf's examples
  %   (BSD 3-clause, contributed by Matthias Huser). er and tand are fitted to them at 1 GHz.

  section = eem_microstrip(3e-3, 1.55e-3, 50e-6, 4.415, 'tand', 0.0159, 'etch', 100e-6);
  measured = struct('f', [1 2 5 8 9.5] * 1e9, 'eeff', [3.330 3.324 3.383 3.464 3.507], ...
                    'loss', [2.70 5.11 13.1 21.9 27.1]);
end
