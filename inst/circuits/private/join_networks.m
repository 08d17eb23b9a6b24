function S = join_networks(A, B)
  %JOIN_NETWORKS  S of network A with network B connected to its far ends, page by page.
  %   Both are reciprocal, with ports in the order of EEM_SPARAMS and one reference resistance.

  near = 1:size(A, 1) / 2;
  far = near + numel(near);
  [A_back, B_front] = deal(A(far, far, :), B(near, near, :));
  I = full(eye(numel(near)));
  times = @eem_page.product;
  % The waves that cross the joint, for a wave into A and for one into B.
  forward = eem_page.solve(I - times(A_back, B_front), A(far, near, :));
  backward = eem_page.solve(I - times(B_front, A_back), B(near, far, :));
  through = times(B(far, near, :), forward);
  S = [A(near, near, :) + times(A(near, far, :), times(B_front, forward)), permute(through, [2 1 3])
       through, B(far, far, :) + times(B(far, near, :), times(A_back, backward))];
end
