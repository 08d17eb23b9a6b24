% Uses the package as a newcomer would. EEM_STAGES names some of: install (from EEM_SOURCE), try
% and uninstall.

stages = strsplit(getenv('EEM_STAGES'));
set(0, 'DefaultFigureVisible', 'off');
warning('off', 'Octave:gnuplot-graphics');
assert(exist('rectcoax', 'file') == 0);
if ismember('install', stages)
  pkg('install', '-local', getenv('EEM_SOURCE'));
end

pkg('load', 'eem');
folder = fileparts(which('eem'));
assert(strncmp(folder, getenv('HOME'), numel(getenv('HOME'))));
assert(rectcoax(0.5, 0.5, 1, 1), 36.811306045, -1e-8);

if ismember('try', stages)
  % INDEX lists exactly the public functions, and each has help.
  described = pkg('describe', '-verbose', 'eem');
  listed = cellfun(@(group) {group.functions(:)'}, described{1}.provides);
  files = [dir(fullfile(folder, '*.m')); dir(fullfile(folder, '*', '*.m'))];
  files = files(cellfun('isempty', regexp({files.folder}, '[\\/](\+\w+|doc)$', 'once')));
  public = regexprep({files.name}, '\.m$', '');
  unmatched = setxor([listed{:}], public);
  assert(isempty(unmatched), 'INDEX and inst/ differ in: %s', strjoin(unmatched, ' '));
  for k = 1:numel(public)
    assert(~isempty(strfind(help(public{k}), upper(public{k}))), '%s has no help', public{k});
  end

  % demo and "pkg test" only print their failures.
  report = evalc('demo(''rectcoax'', 1)');
  assert(isempty(strfind(report, 'failed')) && ~isempty(get(0, 'Children')), 'demo: %s', report);
  report = evalc('pkg(''test'', ''eem'')');
  counts = regexp(report, '^ +PASS +(\d+)\s+FAIL +(\d+)', 'tokens', 'once', 'lineanchors');
  assert(str2double(counts{1}) >= numel(public) && strcmp(counts{2}, '0'), 'pkg test: %s', report);
end

pkg('unload', 'eem');
assert(isempty(strfind(path(), folder)), 'pkg unload leaves folders on the path');
if ismember('uninstall', stages)
  pkg('uninstall', '-local', 'eem');
  assert(~isfolder(folder) && isempty(pkg('list', 'eem')));
end
