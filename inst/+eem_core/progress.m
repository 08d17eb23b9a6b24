function p = progress(p, amount)
  %PROGRESS  Show how far long work has come, at a terminal only and after two seconds.
  %   P = PROGRESS(LABEL, TOTAL) starts the clock.
  %   P = PROGRESS(P, DONE) updates the line, and clears it when DONE reaches TOTAL.

  patience = 2; % seconds that a user waits before wondering
  interval = 0.2; % seconds between updates: as fast as the line can be read
  if ischar(p)
    p = struct('label', p, 'total', amount, 'timer', tic(), 'next', patience, 'width', 0);
    return
  end
  elapsed = toc(p.timer);
  if amount >= p.total
    p = show(p, '');
  elseif elapsed >= p.next && amount > 0
    if p.width > 0 || at_terminal()
      p = show(p, sprintf('%s: %d %%, about %d s left', p.label, floor(100 * amount / p.total), ...
                          ceil(elapsed * (p.total - amount) / amount)));
      p.next = elapsed + interval;
    else
      p.next = Inf;
    end
  end
end

function p = show(p, message)
  % Backspaces, since MATLAB's command window takes a carriage return as a new line.
  back = repmat(char(8), 1, p.width);
  fprintf(2, '%s', [back blanks(p.width) back message]);
  p.width = numel(message);
end

function answer = at_terminal()
  if exist('OCTAVE_VERSION', 'builtin')
    % Octave has no isatty; a child inherits our streams and can ask.
    answer = isguirunning() || (isunix() && system('test -t 1 && test -t 2') == 0);
  else
    answer = usejava('desktop');
  end
end
