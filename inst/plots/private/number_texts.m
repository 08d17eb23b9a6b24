function texts = number_texts(values)
  %NUMBER_TEXTS  Tick labels for VALUES.
  texts = arrayfun(@(value) {sprintf('%.5g', value)}, values);
end
