function section = bus_section(count, er)
  %BUS_SECTION  COUNT bars, 1 wide and 1 apart, 1 above a plane; on a substrate unless ER is 1.
  section = eem_ground(eem_layer(-Inf, 0));
  for k = 1:count
    section(end + 1) = eem_signal(eem_rect(1, 0.25, 'center', [2 * k, 1.125])); %#ok<AGROW>
  end
  if er ~= 1
    section(end + 1) = eem_dielectric(eem_layer(0, 1), er);
  end
end
