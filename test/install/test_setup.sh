#!/bin/sh
# tools/setup.sh on a pretended new machine: a PATH of basic tools, and an apt-get that only
# writes down how it was called. Run by test/run.sh, in an empty folder.
set -u
root=$(cd "$(dirname "$0")/../.." && pwd)
mkdir bin
for tool in sh awk cut dirname env grep tr; do
    ln -s "$(command -v $tool)" bin/
done

pretend() {
    printf '#!/bin/sh\n%s\n' "$2" >"bin/$1"
    chmod +x "bin/$1"
}

setup() {
    PATH="$PWD/bin" VENV="$PWD/venv" sh "$root/tools/setup.sh" "$@" >log 2>&1
}

passed=0
failed=0
# expect WHAT: judges the command before it.
expect() {
    if [ $? = 0 ]; then
        passed=$((passed + 1))
    else
        failed=$((failed + 1))
        echo "expected $1, but got:" && cat log
    fi
}

! setup run demo && grep -q 'no apt.* octave octave-dev' log && grep -q libopenblas-dev log
expect "the names of the packages where there is no apt"

pretend dpkg-query 'exit 1'
pretend apt-get 'echo "apt-get $*"'
pretend id 'echo 0'
setup run demo && head -n 1 log | grep -q '^eem: installing' && grep -q '^apt-get update' log &&
    grep -q '^apt-get install.* octave octave-dev libopenblas-dev' log
expect "a notice, an update and an install"
! grep -Eq 'doctest|clang|venv|PyPI' log
expect "no test or lint tools for the demo"

pretend id 'echo 1000'
! setup run && grep -q administrator log
expect "advice for a user without sudo"
pretend sudo 'echo "sudo $*"'
setup run && grep -q '^sudo .*apt-get install' log
expect "sudo for a user who is not root"

pretend dpkg-query 'echo install ok installed'
setup run demo && [ ! -s log ]
expect "silence when nothing is missing"

echo "tally $passed $failed"
