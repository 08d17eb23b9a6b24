function bench_planar()
  %BENCH_PLANAR  The lines of a circuit board, alone and in loops, building their sections included.
  strip = @(w) eem_solve(eem_microstrip(w, 1.6, .035, 4.4), 'tol', 1e-6);
  pair = @(x) eem_microstrip(x(1), x(2), x(3), x(4), 'gap', x(5), 'etch', .0127, 'mask', [.02 3.8]);
  nominal = [.13 .1 .035 4.1 .15];
  time_with_share('a microstrip, to 1e-6', @() strip(3), 1 / 120, 50);
  time_with_share('1000 widths of it', @() strip(linspace(2, 4, 1000)), 1000 / 400);
  time_with_share('an etched, masked pair', @() eem_solve(pair(nominal)), 1 / 30, 20);
  time_with_share('a backed coplanar line', ...
                  @() eem_solve(eem_cpw(.3, .15, .2, .035, 4.2, 'backed', true)), 1 / 30, 20);
  time_with_share('eem_tolerance of that pair, 5 parameters', ...
                  @() eem_tolerance(pair, nominal, nominal / 10, 'quantity', 'Zdiff'), 15);
end
