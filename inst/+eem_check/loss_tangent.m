function tand = loss_tangent(caller, name, tand, advice)
  %LOSS_TANGENT  One loss tangent, with a warning if no insulator has it. ADVICE ends the warning.
  tand = eem_check.number(caller, name, tand, 'nonnegative');
  if tand < 1 % from 1 on, more current is conducted than displaced
    return
  elseif nargin < 4
    advice = ['It is a ratio, so 2 % is 0.02. For a substrate that conducts, give ', ...
              'eem_dielectric its ''sigma'''];
  end
  warning('eem:lossTangent', '%s: %s is %g, a loss tangent that no insulator has. %s', ...
          caller, name, tand, advice);
end
