#!/bin/sh
# src/Makefile under what other builds of Octave give it. Run by test/run.sh, in an empty folder.
set -u
root=$(cd "$(dirname "$0")/../.." && pwd)
. "$root/test/runner/expect.sh"
unset MAKEFLAGS MAKELEVEL

# Octave's headers in a folder with spaces, named as Windows would, for a BLAS of 64-bit integers.
headers="$PWD/Program Files/O'Brien's Octave"
mkdir -p "$headers" "my eem/inst/+eem_core"
cp "$(mkoctfile -p OCTINCLUDEDIR)"/*.h "$headers"
sed -i 's/\(define OCTAVE_SIZEOF_F77_INT_TYPE\) 4/\1 8/' "$headers"/*.h
cp -R "$root/src" "my eem"
find "my eem" -name '*.[od]' -exec rm {} +

build() {
    OCTINCLUDEDIR=$(printf %s "$headers" | tr / '\\') make -C "my eem/src" "$@" >log 2>&1
}

build mex/gateway.o && grep -q 'INT_BYTES=8' log
expect "a gateway for 64-bit integers, from headers in a folder with backslashes and spaces"
! build -B mex/gateway.o LAPACK_INT_BYTES=4 && grep -q 'the integers that Octave does' log
expect "the refusal of integers of the wrong size"

build -n && [ "$(grep -e --mex log | wc -c)" -lt 1000 ]
expect "a short command for the link"

# From Octave 10, Windows and macOS resolve nothing of Octave but the MEX interface.
nm -u "$root/inst/+eem_core/gateway.mex" >log && grep -q mxGetPr log && ! grep -qi octave log
expect "a MEX file that needs only the MEX interface"

tally
