function Zref = check_references(caller, Zref, ports)
  %CHECK_REFERENCES  Reference resistances: one number if all ports share it, else a column.

  Zref = eem_check.array(caller, 'Zref', Zref, 'positive');
  if ~isvector(Zref) || ~any(numel(Zref) == [1 ports])
    error('eem:argument', '%s: Zref is %s, but must be one number, or one for each of %d ports', ...
          caller, eem_check.describe(Zref), ports);
  end
  Zref = Zref(:);
  if all(Zref == Zref(1))
    Zref = Zref(1);
  end
end
