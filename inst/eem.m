function eem()
  %EEM  Transmission-line parameters from a cross-section.
  %   Build a section, solve it, and ask the solution for the rest. Units are SI.
  %
  %   >> section = [eem_shield(eem_rect(7e-3, 7e-3)), eem_signal(eem_circle(1.64e-3))];
  %   >> sol = eem_solve(section);
  %   >> fprintf('%.1f ohm, one mode up to %.0f GHz\n', sol.Z0, eem_cutoff(sol) / 1e9)
  %   50.0 ohm, one mode up to 17 GHz
  %
  %
  %   Shapes         EEM_RECT, EEM_CIRCLE, EEM_POLYGON, EEM_STRIP, EEM_LAYER, EEM_HOLLOW
  %   Their roles    EEM_SIGNAL, EEM_GROUND, EEM_SHIELD, EEM_FLOATING, EEM_DIELECTRIC
  %   Named lines    EEM_COAX, EEM_SLABLINE, EEM_STRIPLINE, EEM_MICROSTRIP, EEM_CPW
  %   Solving        EEM_SOLVE, or RECTCOAX for a rectangular coaxial line in one call
  %   Fields         EEM_PLOT, EEM_FIELD
  %   At frequency   EEM_RLGC
  %   Circuits       EEM_SPARAMS, EEM_MIXEDMODE, EEM_TDR, EEM_TOUCHSTONE, EEM_SPICE
  %   Boards         EEM_STACKUP, EEM_TRACE, EEM_WIDTHS
  %   Limits         EEM_CUTOFF, EEM_MODE_FIELD, EEM_POWER
  %   Design         EEM_DESIGN, EEM_TOLERANCE
  %   The paper      EEM_TABLE, EEM_ELECTRODES, EEM_MATRIX, EEM_CHARGES
  %
  %   EEM prints this text, and where the manual is.

  disp(help('eem'));
  here = fileparts(mfilename('fullpath'));
  manual = fullfile(here, 'doc');
  if ~isfolder(manual) % in the source tree it is one level up
    manual = fullfile(fileparts(here), 'doc');
  end
  fprintf('The manual starts at %s\n', fullfile(manual, 'tutorial.md'));
end

%!test
%! text = evalc('eem()');
%! page = regexp(text, 'starts at ([^\n]*)', 'tokens', 'once');
%! assert(isfile(page{1}));
%! files = dir(fullfile(fileparts(which('eem')), '*', 'eem_*.m'));
%! assert(numel(files) > 25);
%! for name = regexprep({files.name}, '\.m$', '')
%!   assert(~isempty(strfind(text, upper(name{1}))), '%s is not listed', name{1});
%! end
