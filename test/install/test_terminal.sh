#!/bin/sh
# Long work shows progress at a terminal, and none in a script. Run by test/run.sh.
set -eu
root=$(cd "$(dirname "$0")/../.." && pwd)
cat >job.m <<'END'
meter = progress('job', 2);
pause(2.1);
meter = progress(meter, 1);
progress(meter, 2);
END
cp "$root/inst/+eem_core/progress.m" .

$OCTAVE job.m >script.log 2>&1
"$EEM_PYTHON" -c 'import pty, sys; pty.spawn(sys.argv[1:])' $OCTAVE job.m >terminal.log

passed=0
grep -q 'job: 50 %' terminal.log && passed=$((passed + 1)) || echo "no progress at a terminal"
grep -q 'job' script.log && echo "progress in a script" || passed=$((passed + 1))
echo "tally $passed $((2 - passed))"
