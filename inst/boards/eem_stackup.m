function board = eem_stackup(source)
  %EEM_STACKUP  The layers of a circuit board, from a KiCad file or a table.
  %   BOARD = EEM_STACKUP(FILE) reads the stack-up, the list of a board's copper and insulating
  %   layers, from a .kicad_pcb file of KiCad 6 to 9. Give BOARD to EEM_WIDTHS, EEM_TRACE or
  %   EEM_PLOT. With no output, EEM_STACKUP prints the layers, in mm and mil.
  %
  %   Many files have no stack-up, and give the error eem:noStackup. Enter your fabricator's values
  %   in KiCad under File > Board Setup > Board Stackup > Physical Stackup, or type a table. If
  %   every er is 4.5, KiCad's default, the warning eem:defaultStackup asks you to check them.
  %
  %   BOARD = EEM_STACKUP(TABLE) takes a cell array with a row for each layer, from the top:
  %     kind       'mask' (solder mask), 'copper', 'prepreg' or 'core'
  %     thickness  in metres: 1 mil is 25.4e-6, and copper of 1 oz is 35e-6
  %     er         relative permittivity (Dk); [] for copper, and for a mask to take 3.3
  %     tand       loss tangent (Df); [] for copper, or for no loss
  %   A fifth column may give your own names. Copper is named F.Cu, In1.Cu, ..., B.Cu as in KiCad.
  %
  %   BOARD.layers has a member for each layer or sublayer, with the fields name, label (your own
  %   name), kind, thickness, er, tand and material, which you may edit. BOARD.file is FILE.
  %   EEM_STACKUP(BOARD) checks and prints a board again. Silk screen, paste and the copper's
  %   finish are left out.
  %
  %   Only the head of a file is read, so its size does not matter. The head may have 2 MB and
  %   nest 100 deep, and a board 64 copper layers among 500; past that the error is eem:tooLarge.
  %
  %   Example: a two-layer board. For a file, try which('eem_example.kicad_pcb').
  %     >> eem_stackup({'mask', 15e-6, 3.8, 0; 'copper', 35e-6, [], []
  %     ..              'core', 1.5e-3, 4.4, 0.02; 'copper', 35e-6, [], []})
  %        layer         kind        mm    mil   er  tand
  %        F.Mask        mask    0.0150   0.59  3.8     0
  %     1  F.Cu          copper  0.0350   1.38
  %        dielectric 1  core    1.5000  59.06  4.4  0.02
  %     2  B.Cu          copper  0.0350   1.38
  %        total                 1.5850  62.40
  %
  %
  %   See also EEM_WIDTHS, EEM_TRACE, EEM_PLOT.
  eem_check.required('eem_stackup', nargin, {'file'});
  found = read_board('eem_stackup', source);
  if nargout > 0
    board = found;
  else
    print_layers(found.layers);
  end
end

function print_layers(layers)
  rows = {'', 'layer', 'your name', 'kind', 'mm', 'mil', 'er', 'tand', 'material'};
  copper = strcmp({layers.kind}, 'copper');
  for k = 1:numel(layers)
    layer = layers(k);
    number = repmat(sprintf('%d', sum(copper(1:k))), 1, double(copper(k)));
    rows(end + 1, :) = [{number, layer.name, layer.label, layer.kind}, ...
                        mm_and_mil(layer.thickness), ...
                        {sprintf('%g', layer.er), sprintf('%g', layer.tand), layer.material}];
  end
  rows(end + 1, :) = [{'', 'total', '', ''}, mm_and_mil(sum([layers.thickness])), {'', '', ''}];
  print_table(rows, [1 0 0 0 1 1 1 1 0]);
end

%!test
%! board = eem_stackup(which('eem_example.kicad_pcb'));
%! assert ({board.layers(2:2:8).name}, {'F.Cu', 'In1.Cu', 'In2.Cu', 'B.Cu'})
%! assert ([board.layers(3).thickness, board.layers(3).er], [0.12e-3, 4.1], -eps)
%!error <needs at least 2> eem_stackup({'copper', 35e-6, [], []; 'core', 1e-3, 4, 0})
