function table = sweep_members(sweep, members)
  %SWEEP_MEMBERS  The values of some members of a sweep: one row a member, one column an argument.
  %   MEMBERS are linear indices into SWEEP.size. No argument is expanded to the whole sweep.

  offsets = members(:) - 1;
  strides = cumprod([1, sweep.size]);
  table = zeros(numel(offsets), numel(sweep.values));
  for k = 1:numel(sweep.values)
    own = size(sweep.values{k});
    index = ones(size(offsets));
    for dim = reshape(find(own > 1), 1, [])
      index = index + prod(own(1:dim - 1)) * mod(floor(offsets / strides(dim)), own(dim));
    end
    table(:, k) = sweep.values{k}(index);
  end
end
