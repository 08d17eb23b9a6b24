function z = arrow_heads(tips, along)
  %ARROW_HEADS  Open heads at the complex points TIPS, as long as ALONG and pointing its way.
  tips = tips(:);
  along = along(:);
  z = [tips - along * (1 + 0.45i), tips, tips - along * (1 - 0.45i), NaN(size(tips))].';
  z = z(:);
end
