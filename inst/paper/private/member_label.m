function label = member_label(sweep, member)
  %MEMBER_LABEL  How a message about one member of a sweep of RECTCOAX starts.

  if sweep.count == 1
    label = 'rectcoax';
  else
    label = sprintf('rectcoax: member %d of the sweep', member);
  end
end
