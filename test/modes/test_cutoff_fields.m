% Each field of eem_cutoff's modes, for a filled coax.

%!test
%! section = eem_coax(1e-3, 4e-3, 'er', 2.25);
%! [kc, kinds] = coax_cutoffs(1e-3, 4e-3, 7);
%! [fc, modes] = eem_cutoff(eem_solve(section), 7);
%! assert([fc'; modes.fc; modes.kc], [299792458 / (3 * pi) * [kc; kc]; kc], -1e-6);
%! assert({modes.kind}, kinds);
%! assert([modes.er; modes.mixed], repmat([2.25; 0], 1, 7));
%! assert(modes(7).section, section);
