function problem = design_problem(caller, fun, quantity, shape, outputs, tol)
  %DESIGN_PROBLEM  Check a user's function and quantities, for EVALUATE_DESIGNS.
  %   FUN takes an array of size SHAPE and leads to OUTPUTS numbers. Sections are solved to TOL.

  if ~isa(fun, 'function_handle')
    error('eem:argument', ['%s: fun is %s, but must be a function handle, such as ', ...
                           '@(x) eem_coax(x(1), 7e-3)'], caller, eem_check.describe(fun));
  end
  if isstring(quantity)
    quantity = cellstr(quantity);
  elseif ~iscell(quantity)
    quantity = {quantity};
  end
  names = {'Z0', 'Zdiff', 'Zcomm', 'Zodd', 'Zeven', 'eeff', 'C', 'L'};
  for k = 1:numel(quantity)
    if ~isa(quantity{k}, 'function_handle')
      quantity{k} = eem_check.word(caller, 'quantity', quantity{k}, names);
    end
  end
  try
    separate = prod(shape) > 1 && nargin(fun) == prod(shape);
  catch
    separate = false; % a built-in function does not say
  end
  if separate
    fun = @(x) call_separately(fun, x);
  end
  problem = struct('caller', caller, 'fun', fun, 'quantity', {quantity(:)'}, 'shape', shape, ...
                   'outputs', outputs, 'tol', tol, 'strict', false);
end

function result = call_separately(fun, x)
  x = num2cell(x);
  result = fun(x{:});
end
