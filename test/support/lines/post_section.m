function section = post_section(er)
  %POST_SECTION  A bar 0.4 x 0.2 centred in a box 1 x 0.5, on a post 0.1 wide; the post is last.
  section = [eem_shield(eem_rect(1, 0.5)), eem_signal(eem_rect(0.4, 0.2)), ...
             eem_dielectric(eem_rect(0.1, 0.15, 'center', [0, -0.175]), er)];
end
