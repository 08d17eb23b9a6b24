function run_toolkit(name)
  %RUN_TOOLKIT  Print every view of EEM_PLOT and every demo with one toolkit, and check the pixels.
  hide_figures();
  graphics_toolkit(name);
  [~, sol] = rectcoax(2e-3, 3e-3, 5e-3, 10e-3, 'alpha', 0.3, 'electrodes', 160);
  copper = [232 148 77];
  grey = [184 186 191];
  deep_blue = [55 115 185];
  % A view, and for some colours the least and greatest share of the picture.
  views = {'geometry', [copper 0.02 0.1; grey 0.02 0.15; deep_blue 0 1e-4]
           'potential', [copper 0.02 0.1; grey 0.02 0.15; deep_blue 4e-3 0.1]
           'field', [copper 0.02 0.1; grey 0.02 0.15; deep_blue 2e-3 0.1]
           'charge', [copper 0.01 0.1; 137 208 184 2e-3 0.05]
           'mode', [copper 0.02 0.1; grey 0.02 0.15; deep_blue 4e-3 0.1]
           'electrodes', [248 223 201 0.02 0.1; grey 0 0.02]};
  for k = 1:size(views, 1)
    figure();
    eem_plot(sol, views{k, 1});
    check_colours(views{k, :});
  end

  % Parts that lie wholly outside the window must not stall the toolkit.
  figure();
  eem_plot(eem_coax(1, 3), 'field', 'window', [0.6 1.2 -0.2 0.2]);
  check_colours('a window between the conductors', [copper 0 1e-4; deep_blue 2e-3 0.1]);

  for owner = {'rectcoax', 'eem_solve', 'eem_plot'}
    [code, starts] = test(owner{1}, 'grabdemo');
    assert(numel(starts) > 1, '%s has no demo', owner{1});
    for k = 1:numel(starts) - 1
      figure();
      run_demo(code(starts(k):starts(k + 1) - 1));
      check_colours(sprintf('demo %d of %s', k, owner{1}), [255 255 255 0.3 0.99]);
    end
  end
end

function run_demo(code)
  eval(code);
end

function check_colours(what, expected)
  print('picture.png', '-dpng', '-r100');
  close();
  pixels = double(reshape(imread('picture.png'), [], 3));
  for row = expected.'
    share = mean(all(abs(pixels - row(1:3).') < 12, 2));
    assert(share >= row(4) && share <= row(5), '%s: the colour %s covers %.4f of the picture', ...
           what, mat2str(row(1:3).'), share);
  end
end
