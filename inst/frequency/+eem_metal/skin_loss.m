function M = skin_loss(field, members, sigma)
  %SKIN_LOSS  Under a thin skin, the parts MEMBERS have the impedance sqrt(s*mu)*M.
  M = sum(field.skin(:, :, members) ./ reshape(sqrt(sigma(members)), 1, 1, []), 3);
end
