#!/bin/sh
# Ctrl-C stops the C core in the middle of hours of work, and the session goes on. Run by
# test/run.sh, in an empty folder.
set -u
root=$(cd "$(dirname "$0")/../.." && pwd)
cat >session.m <<'END'
sections = repmat({bus_section(64, 4)}, 1, 1000);
system(sprintf('sleep 2; kill -INT %d', getpid()), false, 'async');
eem_core.gateway('solve', 'eem_solve', sections, 1e-12, false); disp(['not', ' stopped'])
fprintf('then %.4f\n', rectcoax(0.5, 0.5, 1, 1));
END
timeout -s KILL 120 $OCTAVE --interactive --no-line-editing --path "$root/inst" \
    --path "$root/test/support" <session.m >log 2>&1

if grep -q 'then 36.8113' log && ! grep -q 'not stopped' log &&
    ! grep 'error' log | grep -qv interrupted; then
    echo "tally 1 0"
else
    cat log
    echo "tally 0 1"
fi
