function [list, section] = pieces(caller, section)
  %PIECES  A section's pieces as the core sees them, checked, with every property filled in.
  %   LIST has one member for each piece, in order, with the fields
  %     role, shape      the shape may be hollow, but is never in pieces itself
  %     part, piece      the part's place in SECTION, and the piece's in the part
  %     label            what messages call it
  %     conductor        the signals count from 1, then the floating conductors; grounds and shields
  %                      are 0, and dielectrics NaN
  %     er, tand, sigma  an insulator's sigma is 0
  %     mur, london, roughness, roughness_under, huray   0 where there is none, and mur 1
  %   SECTION comes back with doubles for materials that a script set in another class.
  names = {'er', 'tand', 'sigma', 'roughness'};
  if ~all(isfield(section, names))
    error('eem:argument', '%s: each part of sol.section must have the fields %s', ...
          caller, eem_check.quoted_list(names));
  end
  for name = reshape(names, 1, [])
    values = {section.(name{1})};
    odd = find(~(cellfun('isclass', values, 'double') & cellfun('isreal', values)));
    for n = 1:numel(odd)
      label = sprintf('%s of part %d', name{1}, odd(n));
      section(odd(n)).(name{1}) = eem_check.array(caller, label, values{odd(n)}, 'notnan');
    end
  end
  list = eem_core.gateway('pieces', caller, section);
end
