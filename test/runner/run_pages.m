function run_pages(file)
  %RUN_PAGES  Run the matlab blocks of one Markdown page in one workspace, and print the tally.
  %   A block fenced as "output" holds what the block before it must print; spacing is free and
  %   "..." stands for anything. Lines that call pkg are left to the test of installation.

  hide_figures();
  blocks = regexp(fileread(file), '^ *```(matlab|output) *\n(.*?)^ *```', 'tokens', 'lineanchors');
  printed = '';
  failed = 0;
  for k = 1:numel(blocks)
    [kind, body] = blocks{k}{:};
    try
      if strcmp(kind, 'matlab')
        code = regexprep(body, '^ *pkg (install|load eem)[^\n]*', '', 'lineanchors');
        printed = evalc('evalin(''base'', code)');
      else
        assert(matches_output(printed, body), 'the page''s example printed:\n%s', printed);
      end
    catch failure
      fprintf('%s\nin block %d:\n%s\n', failure.message, k, body);
      failed = failed + 1;
    end
  end
  fprintf('tally %d %d\n', numel(blocks) - failed, failed);
end

function same = matches_output(printed, expected)
  squeeze_spaces = @(text) strtrim(regexprep(text, '\s+', ' '));
  pieces = cellfun(@(piece) regexptranslate('escape', strtrim(piece)), ...
                   strsplit(squeeze_spaces(expected), '...'), 'UniformOutput', false);
  same = ~isempty(regexp(squeeze_spaces(printed), ['^' strjoin(pieces, '.*') '$'], 'once'));
end
