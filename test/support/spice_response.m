function [S, f] = spice_response(file, name, signals, fmax)
  %SPICE_RESPONSE  S-parameters in 50 ohm of a subcircuit, from ngspice.
  %   The frequencies F are 0, then a sweep over five decades, then an even one up to FMAX.

  ports = 2 * signals;
  pins = sprintf(' p%d', 1:ports);
  loads = [sprintf('X1%s 0 %s\n', pins, name), sprintf('R%d p%d 0 50\n', repmat(1:ports, 2, 1))];
  for driven = ports:-1:1
    circuit = [loads, sprintf('I1 0 p%d DC 0.04 AC 0.04\n', driven)];
    dc = run_ngspice(file, circuit, 'op', pins);
    sweep = [run_ngspice(file, circuit, sprintf('ac dec 3 %g %g', fmax / 1e6, fmax / 10), pins)
             run_ngspice(file, circuit, sprintf('ac lin 23 %g %g', fmax / 10, fmax), pins)];
    volts = [dc(2:end); sweep(:, 2:2:end) + 1i * sweep(:, 3:2:end)];
    S(:, driven, :) = (volts - ((1:ports) == driven)).';
  end
  f = [0; sweep(:, 1)];
end
