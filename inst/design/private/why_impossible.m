function [reason, id] = why_impossible(problem, x)
  %WHY_IMPOSSIBLE  Words for a message, and an identifier, for an impossible X of a DESIGN_PROBLEM.

  problem.strict = true;
  try
    evaluate_designs(problem, x);
    [id, cause] = deal('eem:geometry', 'the result is not a finite, real number');
  catch failure
    [id, cause] = deal(failure.identifier, strrep(failure.message, [problem.caller, ': '], ''));
  end
  reason = sprintf('at %s, %s', mat2str(x', 6), cause);
end
