% The coursework: solutions pass, starters do not, and usual mistakes get their own hint.

%!function folder = coursework(part)
%! folder = project_file('doc', 'coursework', part);
%!endfunction

%!function [answer, printed] = run_script(name)
%! printed = evalc(name);
%! close('all');
%!endfunction

%!function assert_hint(number, answer, name, value, pattern)
%! right = answer.(name);
%! answer.(name) = value;
%! % Later answers and the yield would only cost time.
%! names = fieldnames(answer);
%! later = cumsum(strcmp(names, name)) & ~strcmp(names, name);
%! unneeded = later | strcmp(names, 'yield');
%! if number >= 6 && ~strcmp(name, 'worst') % these answers build on no other
%!   unneeded(:) = true;
%! end
%! answer = rmfield(answer, setdiff(names(unneeded), name));
%! [~, report] = selfcheck(number, answer);
%! item = report(strcmp({report.name}, name));
%! assert(strcmp(item.status, 'wrong'), '%s passed for /%s/', name, pattern);
%! assert(~isempty(regexp(item.message, pattern, 'once')), '%s: %s', name, item.message);
%! if isnumeric(right) && isscalar(right)
%!   numbers = str2double(regexp(item.message, '\d+\.?\d*(e-?\d+)?', 'match'));
%!   assert(all(abs(numbers / right - 1) > 1e-3), 'the hint tells: %s', item.message);
%! end
%!endfunction

%!function assert_passes(number, answer)
%! [passed, report] = selfcheck(number, answer);
%! assert(passed, 'assignment %d: %s', number, strjoin({report.message}, ' '));
%!endfunction

%!function answer = solved(number)
%! % Not a shared variable, which a failing block would print whole.
%! name = sprintf('solution%d', number);
%! if ~isappdata(0, name)
%!   setappdata(0, name, run_script(name));
%! end
%! answer = getappdata(0, name);
%!endfunction

%!test
%! set(0, 'DefaultFigureVisible', 'off');
%! setenv('TMPDIR', pwd());
%! addpath(coursework('student'), coursework('teacher'));
%! for n = 1:7
%!   assert_passes(n, solved(n));
%! end

%!test
%! % Starters run, fail, and ask for the same answers as handout and solution.
%! for n = 1:7
%!   [answer, text] = run_script(sprintf('assignment%d', n));
%!   [passed, report] = selfcheck(n, answer);
%!   assert(~passed && all(strcmp({report.status}, 'to do')));
%!   assert(~isempty(regexp(text, '0 of \d right', 'once')));
%!   handout = fileread(fullfile(coursework('student'), sprintf('assignment%d.md', n)));
%!   asked = regexp(handout, '\*\*`(\w+)`\*\*', 'tokens');
%!   assert(isequal({report.name}, [asked{:}], fieldnames(answer)', fieldnames(solved(n))'));
%! end

%!test
%! % Values known without the package: the paper's, closed forms and an independent solver's.
%! [one, two, three, five] = deal(solved(1), solved(2), solved(3), solved(5));
%! assert(one.ratio, 1 / (2 * pi), 1e-6);
%! assert(two.Z, [40.4090 40.7176 40.8972 40.9967 41.0500 41.0779 41.0924], 5e-5);
%! assert(two.corrected, 41.078984, 1e-4);
%! assert(three.Z4(5, 3), 43.815435, 1e-6);
%! assert(abs(five.S(2, 1, 30)), 10^(-15 / 20), -2e-3);

%!test
%! % Likewise: edge elements, hp finite elements and multipoles.
%! [six, seven] = deal(solved(6), solved(7));
%! assert(six.eefffield([5 10]), [3.438208 3.612580], -1e-3);
%! assert(six.eeffbook([5 10]), [3.438208 3.612580], -6e-3); % a fitted formula, good to 0.6 %
%! assert(seven.Rboard, [2.7215696 4.0445194 35.229137], -1e-3);
%! wires = @(f) 2 * real(wire_impedance(2e-3, 0.25e-3, 5.8e7, f));
%! assert(seven.R, wires(logspace(2, 8, 25)), -1e-3);
%! assert(wires(seven.fdouble), 2 * wires(1e-3), -1e-3);

%!test
%! % No answer passes when it is a quarter too large, and none is left unchecked.
%! for n = 1:7
%!   a = solved(n);
%!   for name = setdiff(fieldnames(a)', {'file'})
%!     assert_hint(n, a, name{1}, 1.25 * a.(name{1}), '\w');
%!   end
%! end

%!test
%! a = solved(1);
%! hint = @(varargin) assert_hint(1, a, varargin{:});
%! hint('P', a.P / 2, 'factor of 2');
%! hint('P', a.P * 2.1, 'empty line');
%! hint('P', a.P + diag(Inf(200, 1)), 'diagonal is infinite');
%! hint('P', a.P - diag(diag(a.P)) / 2, 'Only the diagonal');
%! hint('P', -a.P, 'sign');
%! hint('A', a.P, '200-by-200, and should be 201-by-201');
%! hint('A', [a.P, ones(200, 1); ones(1, 201)], 'corner');
%! hint('A', [a.P, -ones(200, 1); ones(1, 200), 0], 'last column has the wrong sign');
%! hint('q', a.P \ (5 * (a.q > 0)), 'do not add up');
%! hint('C', sum(a.q) / 5, 'cancel');
%! hint('C', a.C * 1e12, 'power of ten.*F/m');
%! hint('Z0', 1 / (299792458 * a.C), 'slower');
%! hint('Z0', sqrt(2.1) / (3e8 * a.C), '3e8');
%! hint('ratio', 1 / 4, 'too low by 1 to 10 %');

%!test
%! a = solved(2);
%! hint = @(varargin) assert_hint(2, a, varargin{:});
%! Z = @(varargin) arrayfun(@(n) rectcoax(0.2, 0.4, 0.5, 1, 'electrodes', n, varargin{:}), ...
%!                          168 * 2.^(0:6));
%! hint('Z', Z('placement', 'paper-quarter'), 'free space');
%! hint('Z', Z('eta0', 120 * pi), 'places its electrodes');
%! hint('order', a.order * log(2), 'base');
%! hint('once', (4 * a.Z(2:end) - a.Z(1:end - 1)) / 3, 'second order');
%! hint('limit', a.once(end), 'extrapolated once');
%! hint('corrected', a.limit, 'still the limit');

%!test
%! a = solved(3);
%! hint = @(varargin) assert_hint(3, a, varargin{:});
%! hint('Z4', a.Z4', 'Rows and columns are swapped');
%! hint('Z4', rectcoax(0.2, 0.3, 0.5, 1, 'p', 0:0.1:0.3, 'alpha', (0:7.5:180)'), 'degrees');
%! hint('Z4', rectcoax(0.3, 0.2, 0.5, 1, 'p', 0:0.1:0.3, 'alpha', (0:24)' * pi / 24), 'upright');
%! hint('Z5', a.Z4, 'Fig. 4 again');
%! hint('Z5', NaN(25, 4), 'misprints');
%! hint('power', 4, 'wants an exponent');
%! hint('lowest', a.lowest * 180 / pi, 'radians');
%! hint('lowest', pi / 6, 'between its rows');
%! hint('balance', 0.4, 'bar fits');
%! hint('pmax', 0.35, 'sticks out');

%!test
%! a = solved(4);
%! hint = @(varargin) assert_hint(4, a, varargin{:});
%! hint('side', a.side * 1e3, 'metres');
%! hint('side', 10e-3 / exp(50 / 60), 'round coax');
%! hint('slope', a.slope / 1e3, 'per millimetre');
%! hint('worst', [100 - a.worst(2), a.worst(2)], 'zero slope');
%! hint('yield', 100 * a.yield, 'per cent');
%! hint('loss', a.loss / 2.5, 'one metre');
%! hint('loss', a.loss * sqrt(3.5 / 5.8), 'copper');
%! hint('band', a.band / 0.9, 'margin');
%! hint('band', a.band / 1e9, 'power of ten.*Hz');
%! hint('largest', a.largest / 0.9, 'margin');

%!test
%! a = solved(5);
%! hint = @(varargin) assert_hint(5, a, varargin{:});
%! k = 10^(-15 / 10);
%! hint('Zmodes', 50 * sqrt([(1 - k) / (1 + k), (1 + k) / (1 - k)]), 'ratio of voltages');
%! hint('Zmodes', fliplr(a.Zmodes), 'Zodd first');
%! hint('bars', a.bars([2 1]), 'width first');
%! hint('bars', [a.bars(1), sum(a.bars)], 'centre to centre');
%! hint('bars', a.bars * 1e3, 'metres');
%! hint('len', 299792458 / 6e9, 'shorter than in vacuum');
%! hint('S', abs(a.S), 'phases');
%! hint('ports', [3 4 2], 'swapped');
%! hint('bandwidth', a.bandwidth / 2, 'one side');

%!test
%! % The Touchstone file is read back, in any of its formats.
%! a = solved(5);
%! f = (5:5:300) * 1e7;
%! hint = @(varargin) assert_hint(5, a, 'file', varargin{:});
%! file = [tempname() '.s4p'];
%! hint(file, 'no such file');
%! hint('coupler.txt', 'ending');
%! hint(4, 'Give text');
%! eem_touchstone(file, f / 1e9, a.S, 'unit', 'GHz');
%! hint(file, 'frequencies');
%! eem_touchstone(file, f, a.S, 'Zref', 75);
%! hint(file, 'reference');
%! eem_touchstone(file, f(1), a.S(:, :, 1));
%! hint(file, 'does not hold');
%! for style = {'RI', 'MA', 'DB'; 'Hz', 'kHz', 'MHz'}
%!   eem_touchstone(file, f, a.S, 'format', style{1}, 'unit', style{2});
%!   assert_passes(5, setfield(a, 'file', file));
%! end

%!test
%! a = solved(6);
%! hint = @(varargin) assert_hint(6, a, varargin{:});
%! u = logspace(-1, 1, 20);
%! eeff = 2.7 + 1.7 ./ sqrt(1 + 12 ./ u);
%! hint('Zbook', 60 * log(8 ./ u + u / 4) ./ sqrt(eeff), 'wide strips');
%! hint('Zbook', a.Zbook .* sqrt(eeff / 4.4), 'in air');
%! hint('Zfield', a.Zbook, 'Solve the field');
%! hint('worst', 100 * a.worst, 'per cent');
%! hint('Zsteps', a.Zsteps + [0 0 1 0], 'Entry 3 is too high by 1 to 10 %.*1 of 4');
%! hint('width', eem_design(@(w) eem_microstrip(w, 1e-4, 0, 4.4), 50, [1e-4 1e-3]), 'no thickness');
%! hint('eeffbook', 4.4 + 0 * a.eeffbook, 'GHz times mm');
%! hint('eefffield', a.eeffbook, 'Solve the wave');
%! hint('eefffield', 3.302729 + 0 * a.eeffbook, 'static');

%!test
%! a = solved(7);
%! hint = @(varargin) assert_hint(7, a, varargin{:});
%! x = (1 + 1i) * 1e-3 ./ a.depth;
%! hint('Rdc', a.Rdc / 2, 'come back');
%! hint('depth', a.depth / sqrt(2 * pi), 'hertz');
%! hint('Ralone', a.Rdc * abs(x .* besseli(0, x, 1) ./ besseli(1, x, 1)) / 2, 'real part');
%! hint('R', a.Ralone, 'together');
%! apart = wire_impedance(2e-3, 1.25e-3, 5.8e7, logspace(2, 8, 25));
%! hint('R', 2 * real(apart), 'centre to centre');
%! hint('fdouble', a.fdouble / 1e3, 'Give hertz');
%! hint('Lends', fliplr(a.Lends), 'DC first');
%! hint('Rboard', a.Rboard - 1 / (5.8e7 * 2e-3 * 35e-6), 'trace alone');

%!test
%! % Answers as students type them: columns, other classes, the digits that the handouts ask for.
%! digits = @(x, n) str2num(mat2str(x, n));
%! assert_passes(1, setfield(solved(1), 'ratio', 0.15915));
%! assert_passes(2, structfun(@transpose, solved(2), 'UniformOutput', false));
%! a = solved(3);
%! [a.power, a.lowest] = deal(int8(2), a.lowest + 0.002);
%! [a.balance, a.pmax] = deal(digits(a.balance, 5), digits(a.pmax, 4));
%! assert_passes(3, a);
%! assert_passes(4, structfun(@(x) digits(x, 5), solved(4), 'UniformOutput', false));
%! assert_passes(6, structfun(@(x) single(digits(x', 5)), solved(6), 'UniformOutput', false));

%!test
%! % Whatever is in an answer, there is a verdict and no error.
%! for n = 1:7
%!   for name = fieldnames(solved(n))'
%!     shape = ones(size(getfield(solved(n), name{1})));
%!     for value = {NaN * shape, 0 * shape, 1i * shape, {1}}
%!       assert_hint(n, solved(n), name{1}, value{1}, '\w');
%!     end
%!   end
%! end

%!test
%! text = evalc('selfcheck(4, struct(''Side'', 4e-3, ''loss'', 1))');
%! assert(~isempty(regexp(text, 'waits +task 5 +loss +Get side right.*misspelt.*Side', 'once')));
%! [passed, report] = selfcheck(1, struct());
%! assert(~passed && all(strcmp({report.status}, 'to do')));
%! assert_rejected(@() selfcheck(8, struct()), 'eem:argument', '1 to 7');
%! assert_rejected(@() selfcheck(1), 'eem:argument', 'struct of answers');

%!test
%! % A copy with a teacher's own numbers: the solutions still pass, and the old answers do not.
%! copy = tempname();
%! copyfile(coursework('student'), copy);
%! data = fullfile(copy, 'assignment_data.m');
%! text = regexprep(fileread(data), {'''er'', [\d.]+', '''a'', 0.2', '''Z0'', 50', '49.5 50.5', ...
%!                                   '''d'', 2e-3'}, ...
%!                  {'''er'', 3', '''a'', 0.1', '''Z0'', 60', '59.5 60.5', '''d'', 1e-3'});
%! file = fopen(data, 'w');
%! fwrite(file, text);
%! fclose(file);
%! addpath(copy);
%! restore = onCleanup(@() rmpath(copy));
%! for n = 1:7
%!   assert(~selfcheck(n, solved(n)));
%!   assert_passes(n, run_script(sprintf('solution%d', n)));
%! end
