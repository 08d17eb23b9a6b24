function board = read_as_board(bytes)
  %READ_AS_BOARD  What EEM_STACKUP makes of a file that holds BYTES.
  file = [tempname(), '.kicad_pcb'];
  id = fopen(file, 'w');
  removing = onCleanup(@() delete(file));
  fwrite(id, bytes);
  fclose(id);
  board = eem_stackup(file);
end
