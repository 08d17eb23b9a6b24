function texts = number_texts(values)
  %NUMBER_TEXTS  Tick labels for VALUES.
  texts = arrayfun(@(value) {sprintf('%g', value)}, values);
end
