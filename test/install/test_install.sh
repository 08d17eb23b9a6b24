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

# The tarball is compiled in full, for a home with a space in its name. The other two hold the same
# sources, so this compiler hands them the checkout's objects.
cat >reuse.sh <<END
case "\$*" in
*-MMD*) while [ "\$1" != -o ]; do shift; done && cp "$root/src/\$2" "\$2" ;;
*) $(mkoctfile -p CC) "\$@" ;;
esac
END

passed=0
# from SOURCE STAGE...
from() {
    HOME="$here/home of $1"
    mkdir "$HOME"
    (cd "$HOME" && sh "$root/test/runner/package_stages.sh" "$here/$@") || return 0
    passed=$((passed + 1))
}

from tarball.tar.gz install try uninstall
export CC="sh $here/reuse.sh"
from archive.tar.gz install uninstall
from clone install uninstall
echo "tally $passed $((3 - passed))"
