function search = design_search(problem, target, bracket)
  %DESIGN_SEARCH  The record of a search, to which TRY_POINTS adds a column for each point.

  none = zeros(numel(target), 0);
  search = struct('problem', problem, 'target', target, 'bracket', bracket, ...
                  'scale', abs(target), 'u', none, 'x', none, 'values', none, 'miss', none, ...
                  'err', [], 'results', {{}}, 'done', false, 'crossed', false);
end
