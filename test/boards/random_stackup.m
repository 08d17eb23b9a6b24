function table = random_stackup(count)
  %RANDOM_STACKUP  A table for EEM_STACKUP with COUNT copper layers, drawn with RAND.
  %   Thicknesses are whole micrometres. One or two sheets of one kind lie between two coppers.
  microns = @(low, high) 1e-6 * round(low + (high - low) * rand());
  insulator = @(kind, low, high) {kind, microns(low, high), round(300 + 140 * rand()) / 100, ...
                                  round(25 * rand()) / 1000};
  kinds = {'prepreg', 'core'};
  table = insulator('mask', 10, 30);
  for k = 1:count
    table(end + 1, :) = {'copper', microns(12, 70), [], []}; %#ok<AGROW>
    kind = kinds{1 + (rand() < 0.5)};
    for sheet = 1:(k < count) * (1 + (rand() < 0.3))
      table(end + 1, :) = insulator(kind, 60, 400); %#ok<AGROW>
    end
  end
  table(end + 1, :) = insulator('mask', 10, 30);
end
