function volts = check_volts(caller, volts, signals)
  %CHECK_VOLTS  One real voltage for each signal, as a column.
  volts = check_array(caller, 'volts', volts, 'finite');
  if numel(volts) ~= signals || ~isvector(volts)
    error('eem:argument', '%s: volts is %s, but must hold one voltage for each of %d signals', ...
          caller, describe_value(volts), signals);
  end
  volts = volts(:);
end
