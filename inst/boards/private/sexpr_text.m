function [text, garbled] = sexpr_text(tokens, k)
  %SEXPR_TEXT  Token K without quotes or escapes, cut to a length that a table can show.
  %   GARBLED tells that it was not UTF-8; all but ASCII has then become '?'.
  longest = 400; % bytes: 100 letters of any alphabet
  quoted = tokens.kind(k) == '"';
  bytes = tokens.bytes(tokens.first(k) + quoted:tokens.last(k) - quoted);
  if numel(bytes) > longest
    starts_letter = bytes(1:longest + 1) < 128 | bytes(1:longest + 1) >= 192;
    bytes = bytes(1:max([0, find(starts_letter, 1, 'last') - 1]));
  end
  if quoted && any(bytes == '\')
    bytes = unescaped(bytes);
  end
  text = char(bytes);
  garbled = false;
  if any(bytes > 127)
    [text, garbled] = decoded(bytes);
  end
end

function bytes = unescaped(bytes)
  % KiCad writes only \\, \", \n and \r. Any other backslash was typed by hand, and stays.
  k = 1;
  while k < numel(bytes)
    if bytes(k) == '\' && any(bytes(k + 1) == '\"nrt')
      bytes(k) = [];
      if any(bytes(k) == 'nrt')
        bytes(k) = ' ';
      end
    end
    k = k + 1;
  end
end

function [text, garbled] = decoded(bytes)
  % Octave's REGEXP refuses bad UTF-8; MATLAB substitutes for it, so that it does not come back.
  try
    text = native2unicode(uint8(bytes), 'UTF-8');
    garbled = isempty(regexp(text, '.', 'once')) || ~isequal(unicode2native(text, 'UTF-8'), bytes);
  catch
    garbled = true;
  end
  if garbled
    bytes(bytes > 127) = '?';
    text = char(bytes);
  end
end
