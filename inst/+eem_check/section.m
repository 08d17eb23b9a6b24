function section = section(caller, section)
  %SECTION  An array of parts, as a row. The gateways check what the parts hold.
  if ~(isstruct(section) && isfield(section, 'role'))
    section = joined_or_error(caller, section);
  end
  if ~isrow(section)
    section = reshape(section, 1, []);
  end
end

function section = joined_or_error(caller, given)
  if iscell(given) && ~isempty(given)
    pieces = cellfun(@(piece) {joinable(caller, piece)}, given);
    section = [pieces{:}];
    return
  elseif isstruct(given) && isfield(given, 'kind')
    advice = 'give it a role with eem_signal, eem_ground, eem_shield or eem_dielectric';
  elseif isstruct(given) && isfield(given, 'section')
    advice = 'its section is sol.section';
  elseif isstruct(given) && isfield(given, 'layers')
    advice = 'draw a trace on the board with eem_trace(board, layer, w)';
  else
    advice = 'join parts with [ ], as in [eem_shield(outer), eem_signal(inner)]';
  end
  error('eem:argument', '%s: expected a section, but got %s; %s', ...
        caller, eem_check.describe(given), advice);
end

function piece = joinable(caller, piece)
  if iscell(piece)
    error('eem:argument', '%s: expected parts, but got nested cell arrays; join parts with [ ]', ...
          caller);
  end
  piece = eem_check.section(caller, piece);
  fields = {'role', 'shape', 'er', 'tand', 'sigma', 'roughness'};
  if ~isempty(setxor(fieldnames(piece), fields))
    error('eem:argument', '%s: a part must have exactly the fields %s', ...
          caller, eem_check.quoted_list(fields));
  end
end
