% Every value in the paper's eleven tables.

%!shared rows, tables, known
%! rows = paper_rows();
%! tables = arrayfun(@eem_table, 1:11);
%! known = ~isnan(rows.N1);

%!test
%! assert([numel(known), sum(known)], [149 146]);
%! assert(vertcat(tables.printed), rows.printed);
%! assert(vertcat(tables.counts_known), known);

%!test
%! classic = vertcat(tables.classic);
%! assert(classic(known), rows.classic(known), -1e-7);
%! assert(all(abs(classic(known) - rows.printed(known)) <= rows.last_digit(known) / 2));
%! assert(classic(~known), rows.printed(~known), -5e-3);

%!test
%! % Each row describes its line and its electrodes.
%! for name = {'a', 'b', 'c', 'd', 'p', 's', 'placement'}
%!   assert(vertcat(tables.(name{1})), rows.(name{1}));
%! end
%! assert(vertcat(tables.alpha), rows.alpha_deg * pi / 180, 1e-15);
%! counts = [rows.N1, rows.N2, rows.N3, rows.N4];
%! assert(vertcat(tables.counts), counts);
%! electrodes = vertcat(tables.electrodes);
%! assert(electrodes(known), 2 * sum(counts(known, :), 2));

%!assert(vertcat(tables.converged), rows.converged, -1e-8)

%!test
%! % What the paper quotes lies in the right rows: [6] and COMSOL are near the truth.
%! for t = tables([2:6, 8, 11])
%!   assert(t.others(:, ismember(t.sources, {'[6]', 'COMSOL'})), t.converged, -1e-3);
%! end
%! assert(size(tables(7).others), [26 0]);

%!test
%! printed = evalc('eem_table(6)');
%! assert(~isempty(regexp(printed, '69\.8328 +69\.83280 +69\.838963 +69\.54 +69\.84', 'once')));
%! assert(~isempty(regexp(printed, '43\.2709 +43\.\d+\* ', 'once')));
%! assert(~isempty(strfind(printed, 'counts behind this row are unknown')));
%! assert(~isempty(strfind(printed, 'Costamagna')));
%! assert(isempty(strfind(printed, 'ans')));

%!error <eem_table: n is 12, but must be a whole number from 1 to 11> eem_table(12);
%!error id=eem:argument eem_table(1.5);
%!error id=eem:argument eem_table('1');
%!error <eem_table: n is missing> eem_table();
