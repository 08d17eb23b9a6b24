% Tests of eem_touchstone, whose files scikit-rf reads back, and of how files are replaced.

%!function check_read_back(file, ports, Zref, varargin)
%!  f = [0; 1e3 / 3; pi * 1e9];
%!  S = reshape(sin(1:3 * ports^2) + 1i * cos((1:3 * ports^2).^2), ports, ports, 3);
%!  S(1) = 0;
%!  eem_touchstone(file, f, S, 'Zref', Zref, varargin{:});
%!  [status, output] = system(sprintf('"%s" "%s" %s read.txt 2>&1', getenv('EEM_PYTHON'), ...
%!                                    file_in_loadpath('read_touchstone.py'), file));
%!  assert(status == 0, '%s', output);
%!  S = reshape(S, [], 3).';
%!  read = load('read.txt');
%!  assert(read(:, 1), f, -1e-15);
%!  assert(read(:, 2:end), [Zref .* ones(3, ports), real(S), imag(S)], 1e-13);
%!endfunction

%!test check_read_back('a.s1p', 1, 50);
%!test check_read_back('a.S2P', 2, 75, 'format', 'ma', 'unit', 'ghz');
%!test check_read_back('a.s3p', 3, 50, 'format', 'DB', 'unit', 'kHz');
%!test check_read_back('a.s4p', 4, 100 / 3);
%!test check_read_back('a.s10p', 10, 50, 'unit', 'MHz');
%!test check_read_back('b.s2p', 2, [50 75]);
%!test check_read_back('b.ts', 6, 50);

%!test % a comment stays a comment
%! comment = {sprintf('one\n# GHz Z MA R 1\r1 2 3%c%%s\\', 0), 'Gamma 1 2', char([194 181 255])};
%! check_read_back('c.s2p', 2, 50, 'comment', comment);
%! assert(strsplit(fileread('c.s2p'), "\n")(2:6), ...
%!        {'! > one', '! > # GHz Z MA R 1', '! > 1 2 3?%s\.', '! > Gamma 1 2', '! > ???'});

%!test % each row starts a line, and a line holds at most four pairs
%! eem_touchstone('d.s5p', 7, reshape(1:25, 5, 5)');
%! text = strsplit(fileread('d.s5p'), "\n");
%! assert(text(3:6), {'7 1 0 2 0 3 0 4 0', ' 5 0', ' 6 0 7 0 8 0 9 0', ' 10 0'});

%!warning <unless its name ends in .s2p> eem_touchstone('line.txt', 1, eye(2));
%!error <look swapped> eem_touchstone('e.s2p', ones(2, 2, 3), 1:3)
%!error <must rise> eem_touchstone('e.s1p', [2 2], [1 1])
%!error <ports-by-ports-by-2> eem_touchstone('e.s2p', [1 2], eye(2))
%!error <S\(2, 1, 1\) is not finite> eem_touchstone('e.s2p', 1, [0 0; NaN 0])
%!error <must be a file name> eem_touchstone(3, 1, 0)
%!error <comment is 5> eem_touchstone('e.s1p', 1, 0, 'comment', 5)
%!error id=eem:file eem_touchstone('no/such/folder.s1p', 1, 0)
%!error <it is a folder> eem_touchstone('.', 1, 0)
%!error <not a regular file> mkfifo('pipe', 600); eem_touchstone('pipe', 1, 0)

%!test % a write that runs out of room leaves the old file whole, and nothing beside it
%! mkdir('tight');
%! eem_touchstone('tight/old.s1p', 1, 0.5);
%! old = fileread('tight/old.s1p');
%! for count = [100 10000] % within the stream's buffer, and past it
%!   job = sprintf(['try, eem_touchstone(''tight/old.s1p'', 1:%d, sqrt(1:%d)); ', ...
%!                  'catch, disp(lasterr()); end'], count, count);
%!   output = in_new_octave(job, 'trap "" XFSZ; ulimit -f 1;');
%!   assert(~isempty(strfind(output, 'only a part could be written')), '%s', output);
%!   assert(fileread('tight/old.s1p'), old);
%!   assert(readdir('tight'), {'.'; '..'; 'old.s1p'});
%! end

%!function output = export_with_rename(folder, refusal)
%!  % Octave's rename, changed so that it fails where the expression REFUSAL holds.
%!  mkdir([folder, '_system']);
%!  id = fopen([folder, '_system/rename.m'], 'w');
%!  fprintf(id, ['function [status, reason] = rename(from, to)\n', ...
%!               '[status, reason] = deal(-1, ''refused'');\n', ...
%!               'if ~(%s), [status, reason] = builtin(''rename'', from, to); end\n'], refusal);
%!  fclose(id);
%!  mkdir(folder);
%!  eem_touchstone([folder, '/old.s1p'], 1, 0.5);
%!  output = in_new_octave(sprintf(['warning off; addpath %s_system; ', ...
%!                                  'try, eem_touchstone(''%s/old.s1p'', 2, 0.25); ', ...
%!                                  'catch, disp(lasterr()); end'], folder, folder));
%!  assert(readdir(folder), {'.'; '..'; 'old.s1p'});
%!endfunction

%!test % on Windows, a rename onto an existing file fails
%! assert(export_with_rename('windows', 'isfile(to)'), '');
%! assert(fileread('windows/old.s1p')(end - 8:end), "2 0.25 0\n");

%!test % the old file cannot be moved, as when another program has it open; or the new one cannot
%! for job = {'held', 'true'; 'halfway', 'any(strfind(fileread(from), "2 0.25"))'}'
%!   assert(~isempty(regexp(export_with_rename(job{:}), 'cannot write .*refused', 'once')));
%!   assert(fileread([job{1}, '/old.s1p'])(end - 7:end), "1 0.5 0\n");
%! end

%!test % odd names are only names; links and permissions survive
%! name = 'a "b" $(c) [d]* %s.s1p';
%! mask = umask(77);
%! eem_touchstone(name, 1, 0);
%! umask(mask);
%! symlink(name, 'link.s1p');
%! eem_touchstone('link.s1p', 2, 0.25);
%! assert(fileread(name)(end - 8:end), "2 0.25 0\n");
%! assert(stat(name).modestr(1:10), '-rw-------');
%! assert(umask(mask), mask);
