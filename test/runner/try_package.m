% Installs the package from EEM_SOURCE, uses it as a newcomer would, and removes it.

set(0, 'DefaultFigureVisible', 'off');
assert(exist('rectcoax', 'file') == 0);
pkg('install', '-local', getenv('EEM_SOURCE'));
pkg('load', 'eem');
folder = fileparts(which('eem'));
assert(strncmp(folder, getenv('HOME'), numel(getenv('HOME'))));
assert(rectcoax(0.5, 0.5, 1, 1), 36.811306045, -1e-8);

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

pkg('unload', 'eem');
pkg('uninstall', '-local', 'eem');
assert(~isfolder(folder) && isempty(pkg('list', 'eem')));
