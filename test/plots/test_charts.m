% What EEM_PLOT draws of losses, TDR traces and boards, read back from its handles.

%!shared window, f, lossy
%! window = figure('Visible', 'off');
%! f = linspace(1e9, 5e9, 21);
%! lossy = @(section, f) eem_rlgc(eem_solve(section), f, 'dispersion', false);

%!function x = row(x)
%!  x = reshape(x, 1, []);
%!endfunction

%!function y = curves(ax)
%!  lines = flipud(findobj(ax, 'Type', 'line'));
%!  y = cell2mat(arrayfun(@(line) {row(get(line, 'YData'))}, lines));
%!endfunction

%!function text = label(ax, name)
%!  text = get(get(ax, name), 'String');
%!endfunction

%!test % a coax of perfect metal: the dielectric's loss, its impedance and its permittivity
%! h = eem_plot(lossy(eem_coax(1e-3, 3e-3, 'er', 4, 'tand', 1e-3, 'sigma', Inf), fliplr(f)));
%! assert(row(get(h.lines(1), 'XData')) / h.scale, f, -1e-12);
%! assert(label(h.axes(3), 'XLabel'), 'frequency (GHz)');
%! assert(curves(h.axes(1)), 20 / log(10) * pi * f * 2 * 1e-3 / 299792458, -1e-3);
%! assert(curves(h.axes(2)), repmat(29.9792 * log(3), size(f)), -1e-3);
%! assert(curves(h.axes(3)), repmat(4, size(f)), -1e-3);
%! assert(ylim(h.axes(3)) .* [-1 1] > [-3.99 4.01]);

%!test % a pair's modes keep their names where their speeds cross
%! [odd, even] = deal(1 + 1i * [10 20 30], 2 + 1i * [11 20.5 29]);
%! pages = @(same, mutual) reshape([same; mutual; mutual; same], 2, 2, []);
%! modal = [odd(1:2), even(3); even(1:2), odd(3)];
%! p = struct('f', [1 2 3], 'Zc', pages([60 60 60], [10 10 10]), 'eeff', imag(modal), ...
%!            'gamma', pages(even + odd, even - odd) / 2, ...
%!            'modal', struct('gamma', modal, 'loss', real(modal)));
%! assert(curves(eem_plot(p, 'Loss').axes), [1 1 1; 2 2 2]);
%! assert(row(get(legend(), 'String')), {'odd', 'even'});
%! assert(curves(eem_plot(p, 'eeff').axes), imag([odd; even]));
%! assert(curves(eem_plot(p, 'impedance').axes), repmat([100; 35], 1, 3));

%!test % the frequency's scale follows its spacing, or the option; DC is left out of a log scale
%! coax = eem_coax(1e-3, 3e-3);
%! p = lossy(coax, [0, logspace(3, 9, 13)]);
%! h = eem_plot(p, 'loss');
%! assert({get(h.axes, 'XScale'), xlim(h.axes)}, {'log', [1e3 1e9]}, -1e-12);
%! assert(row(get(h.axes, 'XTickLabel')), {'1k', '10k', '100k', '1M', '10M', '100M', '1G'});
%! assert(get(eem_plot(p, 'scale', 'linear').axes, 'XScale'), repmat({'linear'}, 3, 1));
%! for one = [0 1e6]
%!   assert(get(eem_plot(lossy(coax, one)).lines(1), 'Marker'), 'o');
%! end
%! bus = eem_rlgc(eem_solve(trace_bus([1 2 3] * 1e-4)), 1e9, 'method', 'estimate');
%! assert(numel(eem_plot(bus).lines), 9);

%!test % panels are shared under hold, and give their place back to the next picture
%! clf(window);
%! place = get(gca(), 'Position');
%! p = lossy(eem_coax(1e-3, 3e-3), f);
%! first = eem_plot(p);
%! hold('on');
%! second = eem_plot(lossy(eem_coax(1e-3, 9e-3), f / 100));
%! hold('off');
%! assert({second.axes, second.scale, xlim()}, {first.axes, 1e-9, [0.01 5]}, -1e-12);
%! assert(~isequal(get(first.lines(1), 'Color'), get(second.lines(1), 'Color')));
%! eem_plot(p);
%! assert(numel(findall(window, 'Type', 'axes')), 3);
%! plot(1:3);
%! assert({findall(window, 'Type', 'axes'), get(gca(), 'Position')}, {first.axes(1), place}, 1e-12);

%!test % a TDR trace, and the step at the far end
%! r = struct('t', [0 1 2] * 1e-10, 'Z', [100 80 100], 'through', [0 0.5 1], 'Zref', 100, ...
%!            'differential', true);
%! h = eem_plot(r);
%! assert({row(get(h.lines, 'XData')), curves(h.axes)}, {[0 100 200], r.Z}, -1e-12);
%! assert({label(h.axes, 'XLabel'), label(h.axes, 'YLabel')}, ...
%!        {'time (ps)', 'differential impedance (\Omega)'});
%! assert(curves(eem_plot(r, 'through').axes), r.through);

%!test % a board is drawn to scale, and its names are neither markup nor commands
%! board = eem_stackup(which('eem_example.kicad_pcb'));
%! board.layers(2).label = 'a_1 \beta "x" `y`';
%! h = eem_plot(board);
%! assert(sort(get(h.parts(5), 'YData')), [0.19; 0.19; 1.39; 1.39], 1e-12);
%! assert(get(h.labels(5), 'String'), 'core 1.2 mm, er 4.6, tand 0.016');
%! assert(get(h.labels(2), 'Interpreter'), 'none');
%! shown = board.layers(2).label;
%! if strcmp(graphics_toolkit(), 'gnuplot')
%!   shown = 'a_1 \134beta \042x\042 \140y\140';
%! end
%! assert(get(h.labels(2), 'String'), ['F.Cu 0.035 mm, ', shown]);

%!test % bad arguments
%! p = lossy(eem_coax(1e-3, 3e-3), f);
%! r = struct('t', 1:3, 'Z', 1:3, 'through', 1:2);
%! board = eem_stackup(which('eem_example.kicad_pcb'));
%! cases = {{p, 'field'}, '''loss'''; {[p p]}, 'use hold'; {rmfield(p, 'f')}, 'compute it again'
%!          {setfield(p, 'f', 1)}, 'which holds 1'; {p, 'loss', 'lines', 1}, 'unknown option'
%!          {r, 'through'}, 'one length'; {[r r]}, 'one at a time'; {r, 'loss'}, '''through'''
%!          {board, 'field'}, 'eem_trace'; {ones(2, 2, 3) * 1i}, 'S-parameters'
%!          {'none.kicad_pcb', 'field'}, 'eem_trace'; {setfield(board, 'layers', 1)}, ...
%!          'a board from'};
%! for k = 1:size(cases, 1)
%!   assert_rejected(@() eem_plot(cases{k, 1}{:}), 'eem:argument', '^eem_plot: ', cases{k, 2});
%! end
