function z = arrow_heads(tips, along)
  %ARROW_HEADS  Open heads at the complex points TIPS, as long as ALONG and pointing its way.
  barb = 1 + 0.45i; % 24 degrees from the shaft
  tips = tips(:);
  along = along(:);
  z = [tips - along * barb, tips, tips - along * conj(barb), NaN(size(tips))].';
  z = z(:);
end
