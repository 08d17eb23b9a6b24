#!/bin/sh
# Pictures come out with gnuplot and no display, and with qt under Xvfb; so do the manual's and that
# of `make demo`. Run by test/run.sh, in an empty folder.
set -eu
root=$(cd "$(dirname "$0")/../.." && pwd)
unset DISPLAY WAYLAND_DISPLAY QT_QPA_PLATFORM
windowed=$(echo "$OCTAVE" | sed 's/ --no-window-system//')
limit=$(command -v timeout >/dev/null && echo "timeout -s KILL 300" || true)
more="addpath('$root/test/plots'); print_more_pictures()"
passed=0
failed=0

# try COMMAND...: gives it the package's paths, and counts it.
try() {
    if $limit "$@" --path "$root/inst" --path "$root/test/runner" --path "$root/tools/figures" \
        >log 2>&1 && ! grep -q '^warning: \|line [0-9]*: ' log; then
        passed=$((passed + 1))
    else
        echo "$*:"
        cat log
        failed=$((failed + 1))
    fi
}

try $OCTAVE --eval "run_toolkit gnuplot; $more"
try xvfb-run -a -s "-screen 0 1280x1024x24" $windowed --eval "run_toolkit qt; $more"
try $OCTAVE --eval "source('$root/tools/first_demo.m'); assert(size(imread(picture), 2), 800)"
# peers is a benchmark, and convergence takes Table 1's largest solve.
try $OCTAVE --eval "redraw_figures . readme gallery dimensions electrodes rotation;
                    assert(size(imread('gallery.png'), 2), 1000)"
echo "tally $passed $failed"
