function volts = check_volts(caller, volts, signals)
  %CHECK_VOLTS  One real voltage for each signal, as a column; a pair takes 'odd' and 'even'.
  if ischar(volts) || isstring(volts)
    word = check_word(caller, 'volts', volts, {'odd', 'even'});
    if signals ~= 2
      error('eem:argument', '%s: the %s mode needs two signals, but the line has %d', ...
            caller, word, signals);
    end
    volts = [1, 1 - 2 * strcmp(word, 'odd')];
  end
  volts = check_array(caller, 'volts', volts, 'finite');
  if numel(volts) ~= signals || ~isvector(volts)
    error('eem:argument', '%s: volts is %s, but must hold one voltage for each of %d signals', ...
          caller, describe_value(volts), signals);
  end
  volts = volts(:);
end
