#!/bin/sh
# `pkg install` from the tarball, a git archive and a fresh clone: each in an empty HOME, away from
# the checkout. Run by test/run.sh, in an empty folder.
set -eu
root=$(cd "$(dirname "$0")/../.." && pwd)
here=$PWD
unset XDG_CONFIG_HOME XDG_DATA_HOME OCTAVE_PATH MAKEFLAGS MAKELEVEL GIT_DIR GIT_INDEX_FILE
export HOME="$here"

# A repository of the files as they are now, committed or not.
git init -q --bare snapshot.git
snapshot() {
    git -C "$root" --git-dir="$here/snapshot.git" --work-tree="$root" \
        -c user.name=test -c user.email=test@example.invalid "$@"
}
snapshot add -A
snapshot commit -q -m snapshot
snapshot archive --prefix=eem/ -o "$here/archive.tar.gz" HEAD
git clone -q snapshot.git clone
tarball=$(make -s --no-print-directory -C clone dist)
mv "clone/$tarball" tarball.tar.gz

passed=0
failed=0
for source in tarball.tar.gz archive.tar.gz clone; do
    HOME="$here/home-$source"
    mkdir "$HOME"
    if (cd "$HOME" && EEM_SOURCE="$here/$source" $OCTAVE "$root/test/runner/try_package.m") \
        >log 2>&1 && ! grep -qi '^warning\|: warning:' log; then
        passed=$((passed + 1))
    else
        echo "from $source:"
        cat log
        failed=$((failed + 1))
    fi
done
echo "tally $passed $failed"
