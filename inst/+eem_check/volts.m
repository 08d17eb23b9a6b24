function volts = volts(caller, volts, signals)
  %VOLTS  One real voltage for each signal, as a column; a pair takes 'odd' and 'even'.
  if ischar(volts) || isstring(volts)
    word = eem_check.word(caller, 'volts', volts, {'odd', 'even'});
    if signals ~= 2
      error('eem:argument', '%s: the %s mode needs two signals, but the line has %d', ...
            caller, word, signals);
    end
    volts = [1, 1 - 2 * strcmp(word, 'odd')];
  end
  volts = eem_check.array(caller, 'volts', volts, 'finite');
  if numel(volts) ~= signals || ~isvector(volts)
    error('eem:argument', '%s: volts is %s, but must hold one voltage for each of %d signals', ...
          caller, eem_check.describe(volts), signals);
  end
  volts = volts(:);
end
