#!/bin/sh
# tools/setup.sh on a pretended new machine: a PATH of basic tools, and an apt-get that only
# writes down how it was called. Run by test/run.sh, in an empty folder.
set -u
root=$(cd "$(dirname "$0")/../.." && pwd)
. "$root/test/runner/expect.sh"
mkdir bin
for tool in sh awk cut dirname env grep tr; do
    ln -s "$(command -v $tool)" bin/
done

pretend() {
    printf '#!/bin/sh\n%s\n' "$2" >"bin/$1"
    chmod +x "bin/$1"
}

setup() {
    : >calls
    CALLS="$PWD/calls" PATH="$PWD/bin" VENV="$PWD/venv" sh "$root/tools/setup.sh" "$@" >log 2>&1
}

! setup run demo && grep -q 'no apt.* octave octave-dev' log && grep -q libopenblas-dev log
expect "the names of the packages where there is no apt"

pretend dpkg-query 'exit 1'
pretend apt-get 'echo "apt-get $*" >>"$CALLS"; echo chatter; echo more chatter >&2'
pretend id 'echo 0'
setup run demo && grep -q '^apt-get update' calls &&
    grep -q '^apt-get install.* octave octave-dev libopenblas-dev' calls
expect "an update and an install"
grep -q '^eem: installing' log && [ "$(wc -l <log)" = 1 ]
expect "one line, and nothing from the installer"
! grep -Eq 'doctest|clang|venv|PyPI' log
expect "no test or lint tools for the demo"
pretend apt-get 'echo "cannot $1"; exit 100'
! setup run && grep -q 'cannot update' log && grep -q 'cannot install' log
expect "the installer's output when it fails"

pretend id 'echo 1000'
! setup run && grep -q administrator log
expect "advice for a user without sudo"
pretend sudo 'echo "sudo $*" >>"$CALLS"'
setup run && grep -q '^sudo .*apt-get install' calls
expect "sudo for a user who is not root"

pretend dpkg-query 'echo install ok installed'
setup run demo && [ ! -s log ]
expect "silence when nothing is missing"

tally
