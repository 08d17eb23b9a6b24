function [values, worst_err] = evaluate_in_batches(problem, X, label)
  %EVALUATE_IN_BATCHES  EVALUATE_DESIGNS for many points: in bounded memory, and with progress.

  first_batch = 16; % small, so that slow functions show their progress early; then they double
  largest_batch = 128; % keeps many threads busy, and the solutions of large lines within memory
  count = size(X, 2);
  values = zeros(1, count);
  worst_err = 0;
  meter = eem_core.progress([problem.caller, ', ', label], count);
  done = 0;
  while done < count
    batch = done + 1:min(count, done + min(max(first_batch, done), largest_batch));
    [values(batch), ~, err] = evaluate_designs(problem, X(:, batch));
    worst_err = max([worst_err, err]);
    done = batch(end);
    meter = eem_core.progress(meter, done);
  end
end
