function tol = picture_tol()
  %PICTURE_TOL  The tolerance of what is solved for a picture: finer than a colour or a title shows.
  tol = 1e-5;
end
