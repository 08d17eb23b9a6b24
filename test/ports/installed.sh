#!/bin/sh
# Inside a Debian root, in an unpacked tarball: installs eem.tar.gz with `pkg install`, runs the
# Octave suites against the installed package, and uninstalls it. The arguments pick suites.
set -eu
unset XDG_CONFIG_HOME XDG_DATA_HOME XDG_CACHE_HOME OCTAVE_PATH MAKEFLAGS MAKELEVEL
flock /run/eem-setup.lock sh tools/setup.sh run demo suites root
export HOME="$PWD/home" EEM_PYTHON=python3
mkdir "$HOME"
$OCTAVE --version | head -n 1

stage() {
    (cd "$HOME" && sh "$OLDPWD/test/runner/package_stages.sh" "$@")
}

OMP_NUM_THREADS=$JOBS stage "$PWD/eem.tar.gz" install
status=0
if [ $# = 0 ] || [ "$*" = install ]; then
    stage - try && echo "ok   pkg install, load, test and unload" || status=1
fi
if [ "$*" != install ]; then
    rm -rf inst
    ln -s "$(dirname "$(find "$HOME" -name eem.m)")" inst
    EEM_KINDS="blocks doctest pages shell" EEM_SKIP="test/install/*" sh test/run.sh "$@" || status=1
fi
stage - uninstall
exit $status
