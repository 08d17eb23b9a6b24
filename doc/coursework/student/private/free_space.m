function k = free_space()
  %FREE_SPACE  SI constants, and by what factor the paper's 120*pi exceeds eta0.
  k = struct('c0', 299792458, 'eta0', 376.730313668);
  k.eps0 = 1 / (k.eta0 * k.c0);
  k.paper = 120 * pi / k.eta0;
end
