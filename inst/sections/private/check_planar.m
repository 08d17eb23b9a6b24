function [w, h, t, er] = check_planar(caller, w, h, t, er)
  %CHECK_PLANAR  The arguments that all planar lines share.
  w = eem_check.number(caller, 'w', w, 'positive');
  h = eem_check.number(caller, 'h', h, 'positive');
  t = eem_check.number(caller, 't', t, 'nonnegative');
  er = eem_check.number(caller, 'er', er, 'permittivity');
end
