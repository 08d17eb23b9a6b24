function r = eem_power(sol, varargin)
  %EEM_POWER  The peak field of a line, and the power at which it breaks down.
  %   R = EEM_POWER(SOL) takes a solution from EEM_SOLVE or RECTCOAX, with lengths in metres.
  %
  %     R.Emax     the strongest field anywhere, in V/m, with 1 V on the signal
  %     R.at       [x y], where it is; one of them, if symmetry gives several
  %     R.voltage  the peak voltage of each signal at which Emax reaches the breakdown strength
  %     R.power    the mean power, in watts, that a sine wave on a matched line then carries
  %     R.err      estimated relative error of Emax
  %
  %   The field is unbounded at a sharp corner or the edge of a strip. That is an error: give the
  %   corner the radius that it really has, with the option 'radius' of RECTCOAX or of the shape.
  %   It is unbounded too where a dielectric's face meets metal at a slant. Where it meets it on a
  %   tangent, the wedge of air has a finite but much stronger field, up to er times.
  %   One strength holds for all materials. Heating, multipaction and standing waves are left out.
  %
  %   R = EEM_POWER(SOL, NAME, VALUE, ...) takes these options:
  %     'breakdown'  peak strength in V/m; default 3e6, dry air at sea level
  %     'volts'      the wave's voltage on each signal; default 1 on the first, 0 on the others
  %     'mode'       instead of 'volts': 'odd' ([1 -1]) or 'even' ([1 1]) for a pair, or the
  %                  number of a column of SOL.modes, scaled to a largest voltage of 1
  %
  %   With several signals, "matched" means that one wave travels and none returns, and R.power is
  %   the total of all signals. In mixed dielectrics only a mode keeps its pattern along the line;
  %   other voltages get a warning, since the result then holds at the input only.
  %
  %   >> r = eem_power(eem_solve(eem_coax(3.04e-3, 7e-3)));
  %   >> fprintf('%.0f V/m at 1 V, %.0f kW\n', r.Emax, r.power / 1e3)
  %   789 V/m at 1 V, 145 kW
  %
  %
  %   See also EEM_CUTOFF, EEM_FIELD, EEM_SOLVE.

  caller = 'eem_power';
  eem_check.required(caller, nargin, {'sol'});
  sol = eem_check.solution(caller, sol);
  n = size(sol.C, 1);
  defaults = struct('breakdown', 3e6, 'volts', eye(n, 1), 'mode', []);
  [opts, given] = eem_check.options(caller, defaults, varargin);
  breakdown = eem_check.number(caller, 'breakdown', opts.breakdown, 'positive');
  if given.mode && given.volts
    error('eem:argument', '%s: give ''volts'' or ''mode'', not both', caller);
  elseif given.mode
    volts = mode_volts(caller, sol, opts.mode);
  else
    volts = eem_check.volts(caller, opts.volts, n);
  end
  if ~any(volts)
    error('eem:argument', '%s: volts is zero on every signal, so there is no wave', caller);
  end

  peak = eem_core.gateway('peak', caller, sol.section, min(sol.tol, 1e-8), volts);
  if peak.sharp
    explain_unbounded(caller, eem_check.pieces(caller, sol.section), peak);
  end
  eem_check.unedited(caller, sol, peak);
  eem_check.units(caller, sol.section);
  eem_check.accuracy(caller, peak.err, 1e-4);
  warn_unless_mode(caller, sol, volts);

  voltage = volts * (breakdown / peak.Emax);
  r = struct('Emax', peak.Emax, 'at', peak.at, 'voltage', voltage', ...
             'power', voltage' * (sol.Z0 \ voltage) / 2, 'err', peak.err);
end

function explain_unbounded(caller, pieces, peak)
  if peak.met
    error('eem:sharpCorner', ['%s: the field is unbounded at the sharp wedge where %s meets ', ...
                              '%s, at (%.6g, %.6g); let its face meet the metal at a right ', ...
                              'angle, or on a tangent'], ...
          caller, place_of(pieces, peak.met), place_of(pieces, peak.sharp), peak.at);
  end
  advice = '';
  if ~strcmp(pieces(peak.sharp).role, 'dielectric')
    advice = ', and a thickness if it has none';
  end
  error('eem:sharpCorner', ['%s: the field is unbounded at the sharp corner or edge of %s at ', ...
                            '(%.6g, %.6g); give it a corner ''radius'' in rectcoax, eem_rect ', ...
                            'or eem_polygon%s'], ...
        caller, place_of(pieces, peak.sharp), peak.at, advice);
end

function text = place_of(pieces, k)
  text = sprintf('part %d (%s)', pieces(k).part, pieces(k).role);
  if sum([pieces.part] == pieces(k).part) > 1
    text = sprintf('piece %d of %s', pieces(k).piece, text);
  end
end

function volts = mode_volts(caller, sol, choice)
  n = size(sol.C, 1);
  if isnumeric(choice)
    choice = eem_check.number(caller, 'mode', choice, 'count');
    if choice > n
      error('eem:argument', '%s: mode is %d, but the line has only %d', caller, choice, n);
    end
    volts = sol.modes(:, choice) / max(abs(sol.modes(:, choice)));
    return
  end
  volts = eem_check.volts(caller, eem_check.word(caller, 'mode', choice, {'odd', 'even'}), n);
end

function warn_unless_mode(caller, sol, volts)
  mapped = sol.L * sol.C * volts;
  if norm(mapped - volts * (volts \ mapped)) > 1e-4 * norm(mapped)
    warning('eem:notAMode', ['%s: the voltages %s mix modes of different speeds, so the peak ', ...
                             'field changes along the line and this is that at the input; ', ...
                             'choose a ''mode'''], caller, mat2str(volts', 4));
  end
end

%!test
%! r = eem_power(eem_solve(eem_coax(2, 2 * exp(1))), 'breakdown', 2);
%! assert([r.Emax, norm(r.at), r.power], [1, 1, 4 * pi / 376.730313668], -1e-4);
%!error <corner 'radius'> [~, sol] = rectcoax(.2, .4, .5, 1); eem_power(sol)
