function [w, h, t, er] = check_planar(caller, w, h, t, er)
  %CHECK_PLANAR  The arguments that all planar lines share.
  w = check_number(caller, 'w', w, 'positive');
  h = check_number(caller, 'h', h, 'positive');
  t = check_number(caller, 't', t, 'nonnegative');
  er = check_number(caller, 'er', er, 'permittivity');
end
