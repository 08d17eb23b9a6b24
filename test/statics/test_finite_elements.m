% Sections with dielectrics against adaptive quadratic elements in FreeFem++. The models are in
% test/peers, where record.sh makes the table. Each level there cuts the error by 3 or more, so
% the last level's change bounds what is left.

%!function agree (name, Z0, eeff)
%!  root = project_file();
%!  table = fileread(fullfile(root, 'test', 'peers', 'finite-elements.csv'));
%!  rows = regexp(table, ['^' name ',([^\n]*)'], 'tokens', 'lineanchors');
%!  levels = cell2mat(cellfun(@(row) {sscanf(row{1}, '%f,')'}, rows'));
%!  change = max(abs(diff(levels(:, 3:4))) ./ levels(end, 3:4), [], 2);
%!  assert (change(end) < change(end - 1) / 3 && change(end) < 2e-6)
%!  assert ([Z0, eeff], levels(end, 3:4), -change(end))
%!endfunction

%!test
%! % The finite elements themselves, against the graded-panel solver.
%! agree('straight_post', 39.52885188, 1.079968257);

%!test
%! post = eem_polygon([-0.15 0; 0.15 0; 0.05 0.2; -0.05 0.2]);
%! sol = eem_solve([eem_shield(eem_rect(1, 0.5, 'center', [0 0.25])), eem_dielectric(post, 9.8), ...
%!                  eem_signal(eem_rect(0.3, 0.15, 'center', [0 0.275]))]);
%! agree('tapered_post', sol.Z0, sol.eeff);

%!test
%! sol = eem_solve([eem_shield(eem_rect(1, 0.5)), eem_signal(eem_rect(0.4, 0.2)), ...
%!                  eem_dielectric(eem_circle(0.075, 'center', [0 -0.175]), 3.8)]);
%! agree('tangent_rod', sol.Z0, sol.eeff);

%!test
%! sol = eem_solve(eem_microstrip(0.2, 0.12, 0.035, 4.2, 'etch', 0.02, 'mask', [0.02 3.5]));
%! agree('masked_microstrip', sol.Z0, sol.eeff);

%!test
%! sol = eem_solve(eem_microstrip(0.15, 0.1, 0.035, 4.2, 'gap', 0.15, 'mask', [0.02 3.5]));
%! agree('masked_pair_odd', sol.Zodd, sol.eeff(1));
%! agree('masked_pair_even', sol.Zeven, sol.eeff(2));

%!test
%! section = eem_stripline(0.3, 1, 0.06, 1, 'offset', -0.17);
%! y = [0 0.15 0.3 0.34 0.7 1];
%! er = [3 4.5 2.2 10.2 3.7];
%! for k = 1:5
%!   section(end + 1) = eem_dielectric(eem_layer(y(k), y(k + 1)), er(k));
%! end
%! sol = eem_solve(section);
%! agree('five_layers', sol.Z0, sol.eeff);

%!test
%! sol = eem_solve(eem_cpw(0.5, 0.2, 0.5, 0.035, 3.66, 'backed', true));
%! agree('backed_coplanar', sol.Z0, sol.eeff);

%!test
%! sol = eem_solve(eem_cpw(0.5, 0.2, 0.5, 0.035, 3.66));
%! agree('open_coplanar', sol.Z0, sol.eeff);
