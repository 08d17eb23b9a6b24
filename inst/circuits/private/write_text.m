function write_text(caller, file, text)
  %WRITE_TEXT  Replace FILE with TEXT, in such a way that a failure leaves the old file whole.

  if isstring(file) && isscalar(file)
    file = char(file);
  end
  if ~(ischar(file) && isrow(file)) || isempty(file) || any(file == 0)
    error('eem:argument', '%s: file is %s, but must be a file name', caller, ...
          eem_check.describe(file));
  end
  fail = @(reason) error('eem:file', '%s: cannot write ''%s'': %s', caller, file, reason);
  if isfolder(file)
    fail('it is a folder');
  end
  if exist('OCTAVE_VERSION', 'builtin')
    write_in_octave(tilde_expand(file), text, fail);
  else
    draft = draft_name(file);
    tidy = onCleanup(@() delete_in_matlab(draft));
    write_draft(draft, text, fail);
    [moved, reason] = movefile(draft, file);
    if ~moved
      fail(reason);
    end
  end
end

function write_in_octave(file, text, fail)
  % Octave's movefile and delete would pass the name through a shell or a pattern match.
  [old, missing] = stat(file);
  if ~missing
    if ~S_ISREG(old.mode)
      fail('it is not a regular file');
    end
    file = canonicalize_file_name(file); % a link stays a link
    [id, reason] = fopen(file, 'a');
    if id < 0
      fail(reason);
    end
    fclose(id);
    mask = umask(str2double(dec2base(511 - bitand(old.mode, 511), 8))); % keeps its permissions
    restore = onCleanup(@() umask(mask));
  end
  draft = draft_name(file);
  tidy = onCleanup(@() delete_in_octave(draft));
  write_draft(draft, text, fail);
  % No rename may land on an existing name. On Windows Octave 7 then fails, and Octave 9 deletes
  % the target first on every system (sys::rename in liboctave/system/file-ops.cc).
  if ~missing
    aside = draft_name(file);
    settle = onCleanup(@() drop_or_put_back(aside, file));
    rename_or_fail(file, aside, fail);
  end
  rename_or_fail(draft, file, fail);
end

function rename_or_fail(from, to, fail)
  [status, reason] = rename(from, to);
  if status ~= 0
    fail(reason);
  end
end

function drop_or_put_back(aside, file)
  [~, missing] = stat(file);
  if ~missing
    delete_in_octave(aside);
  elseif rename(aside, file) ~= 0
    warning('eem:file', 'the old ''%s'' is whole, but is now named ''%s''', file, aside);
  end
end

function draft = draft_name(file)
  % Beside the file, since a rename works only within one file system.
  [~, name] = fileparts(tempname());
  separator = find(file == '/' | file == filesep(), 1, 'last');
  draft = [file(1:separator), name, '.part'];
end

function write_draft(draft, text, fail)
  [id, reason] = fopen(draft, 'w');
  if id < 0
    fail(reason);
  end
  closer = onCleanup(@() fclose(id));
  fwrite(id, text, 'uchar');
  % Neither fwrite nor fclose reports a buffer that the disk had no room for; seeking flushes it.
  if fseek(id, 0, 'eof') ~= 0 || ftell(id) ~= numel(text)
    fail('only a part could be written; is the disk full?');
  end
end

function delete_in_octave(draft)
  [~, ~] = unlink(draft);
end

function delete_in_matlab(draft)
  if isfile(draft)
    delete(draft);
  end
end
