function request = plot_request(args)
  %PLOT_REQUEST  The checked arguments of EEM_PLOT: its options, and the fields what, section,
  %   sol, mode and electrodes, of which those that the view does not need may be empty.
  [subject, views] = read_subject(args{1});
  [what, number, args] = read_view(args(2:end), views);
  request = read_options(args, what);
  request.what = what;
  for name = fieldnames(subject)'
    request.(name{1}) = subject.(name{1});
  end

  if any(strcmp(what, {'potential', 'field', 'charge', 'current'}))
    if isempty(request.sol)
      request.sol = eem_check.on_behalf_of('eem_plot', ...
                                           @() eem_solve(request.section, 'tol', picture_tol()));
    end
    eem_check.solution('eem_plot', request.sol);
    signals = size(request.sol.C, 1);
    if strcmp(what, 'current')
      request.amps = check_amps(request.amps, signals);
      eem_check.units('eem_plot', request.section);
    elseif isempty(request.volts)
      request.volts = eye(signals, 1);
    else
      request.volts = eem_check.volts('eem_plot', request.volts, signals);
    end
  elseif strcmp(what, 'mode') && isempty(request.mode)
    [~, modes] = eem_check.on_behalf_of('eem_plot', @() eem_cutoff(request.section, number, ...
                                                                   'tol', picture_tol()));
    request.mode = modes(number);
  elseif strcmp(what, 'mode')
    eem_check.on_behalf_of('eem_plot', @() eem_mode_field(request.mode, 0, 0));
  end
end

function [subject, views] = read_subject(given)
  % VIEWS are those that the subject allows, the default first.
  subject = struct('section', [], 'sol', [], 'mode', [], 'electrodes', []);
  views = {'geometry', 'potential', 'field', 'charge', 'mode', 'current'};
  if isfield(given, 'section') && ~isscalar(given)
    error('eem:argument', ['eem_plot: got %d solutions or modes, but draws one at a time, ', ...
                           'such as sol(1) or modes(1)'], numel(given));
  elseif all(isfield(given, {'section', 'kc', 'mixed'}))
    subject.mode = given;
    subject.section = eem_check.section('eem_plot', given.section);
    views = views([5 1]);
  elseif isfield(given, 'section')
    subject.sol = given;
    subject.section = eem_check.section('eem_plot', given.section);
    views = views([2 1 3:6]);
    if isfield(given, 'electrodes') && ~isempty(given.electrodes)
      subject.electrodes = eem_check.electrodes('eem_plot', given.electrodes, true);
      views{end + 1} = 'electrodes';
    end
  elseif isfield(given, 'x') && ~isfield(given, 'kind')
    subject.electrodes = eem_check.electrodes('eem_plot', given, true);
    if numel(unique(structfun(@numel, subject.electrodes))) > 1 || isempty(given.x)
      error('eem:argument', ['eem_plot: e.x, e.y, e.radius and e.conductor must have one ', ...
                             'length, and not be empty']);
    end
    views = {'electrodes'};
  elseif isstruct(given) || iscell(given)
    subject.section = eem_check.section('eem_plot', given);
  else
    error('eem:argument', ['eem_plot: expected a section, a solution, a mode, electrodes, a ', ...
                           'board, or a result of eem_rlgc or eem_tdr, but got %s; ', ...
                           'the solution of rectcoax is its second output'], ...
          eem_check.describe(given));
  end
  if isempty(subject.section) && isempty(subject.electrodes)
    error('eem:argument', 'eem_plot: the section has no parts');
  end
end

function [what, number, args] = read_view(args, views)
  what = views{1};
  number = 1;
  if isempty(args) || any(strcmpi(args{1}, fieldnames(default_options(''))))
    return
  elseif isequal(strcmpi(args{1}, 'frequency'), true)
    error('eem:argument', ['eem_plot: ''frequency'' belongs to the view ''current'': ', ...
                           'eem_plot(sol, ''current'', ''frequency'', f)']);
  elseif isequal(strcmpi(args{1}, 'electrodes'), true) && ~any(strcmp(views, 'electrodes'))
    error('eem:argument', ['eem_plot: only the classic method has electrodes; draw ', ...
                           'eem_electrodes(a, b, c, d), or solve with ''method'', ''classic''']);
  end
  what = eem_check.word('eem_plot', 'the view', args{1}, views);
  args(1) = [];
  if strcmp(what, 'mode') && ~isempty(args) && any(strcmpi(args{1}, {'odd', 'even'}))
    error('eem:argument', ['eem_plot: the view ''mode'' is of waveguide modes; for a pair, ', ...
                           'use eem_plot(sol, ''field'', ''volts'', ''%s'')'], args{1});
  elseif strcmp(what, 'mode') && ~strcmp(views{1}, 'mode') && ~isempty(args) && isnumeric(args{1})
    number = eem_check.number('eem_plot', 'the mode''s number', args{1}, 'count');
    args(1) = [];
  end
end

function opts = default_options(what)
  opts = struct('volts', [], 'window', [], 'unit', 'auto', 'lines', [], 'limits', [], ...
                'scale', 'auto', 'colorbar', true);
  if strcmp(what, 'current')
    opts = rmfield(opts, {'volts', 'lines'});
    [opts.frequency, opts.amps, opts.wall] = deal([], [], Inf);
  end
end

function opts = check_current(opts)
  if isempty(opts.frequency)
    error('eem:argument', ['eem_plot: the view ''current'' needs a frequency in hertz: ', ...
                           'eem_plot(sol, ''current'', ''frequency'', 1e6)']);
  elseif ~any(strcmpi(opts.unit, {'auto', 'm'}))
    error('eem:argument', ['eem_plot: the current depends on the line''s size, so its lengths ', ...
                           'must be in metres; scale them, and leave out ''unit''']);
  end
  f = eem_check.number('eem_plot', 'frequency', opts.frequency, 'nonnegative');
  opts.frequency = eem_check.frequencies('eem_plot', f, 1);
  opts.line = eem_line.options('eem_plot', struct(), {'wall', opts.wall});
  [opts.volts, opts.lines] = deal([]);
end

function amps = check_amps(amps, signals)
  if isempty(amps)
    amps = eye(signals, 1);
  end
  try
    amps = eem_check.volts('eem_plot', amps, signals);
  catch failure
    error(failure.identifier, '%s', regexprep(failure.message, {'volts', 'voltage'}, ...
                                              {'amps', 'current'}));
  end
end

function opts = read_options(args, what)
  caller = 'eem_plot';
  opts = eem_check.options(caller, default_options(what), args);
  if strcmp(what, 'current')
    opts = check_current(opts);
  else
    opts.frequency = [];
  end
  opts.window = check_ranges('window', opts.window, 4, '[x1 x2 y1 y2] with x1 < x2 and y1 < y2');
  if ~isempty(opts.window)
    check_drawable(opts.window);
  end
  opts.limits = check_ranges('limits', opts.limits, 2, '[low high] with low < high');
  opts.scale = eem_check.word(caller, 'scale', opts.scale, {'auto', 'linear', 'log'});
  opts.colorbar = eem_check.flag(caller, 'colorbar', opts.colorbar);
  if strcmp(opts.scale, 'log') && any(opts.limits <= 0)
    error('eem:argument', 'eem_plot: limits is %s, but must be positive on a log scale', ...
          mat2str(opts.limits));
  end
  if ~isempty(opts.lines)
    opts.lines = round(eem_check.number(caller, 'lines', opts.lines, 'nonnegative'));
    most_lines = 1000; % more than a map has pixels across
    if opts.lines > most_lines
      error('eem:tooLarge', 'eem_plot: lines is %g, but the limit is %d', opts.lines, most_lines);
    end
  end
end

function check_drawable(window)
  % gnuplot can hang on axes that have no width, or whose ends it cannot tell apart.
  [longest, sides] = box_size(window);
  if ~(min(sides) >= longest / 100 && min(sides) >= 1e-6 * max(abs(window)) && longest < 1e15)
    error('eem:argument', ['eem_plot: window is %s, but its sides must be below 1e15, within ', ...
                           '100 times each other, and above 1e-6 of its distance from the ', ...
                           'origin'], mat2str(window, 10));
  end
end

function ends = check_ranges(name, ends, count, form)
  if isempty(ends)
    return
  end
  ends = eem_check.array('eem_plot', name, ends, 'finite');
  if ~(isvector(ends) && numel(ends) == count && all(ends(1:2:end) < ends(2:2:end)))
    error('eem:argument', 'eem_plot: %s is %s, but must be %s', name, eem_check.describe(ends), ...
          form);
  end
  ends = ends(:).';
end
