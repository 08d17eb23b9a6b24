#!/bin/sh
# Runs src/Makefile and mkoctfile with MinGW, whose linker allows no undefined symbol. Octave is
# stood in for by an import library of the MEX interface alone, as liboctmex is from Octave 10.
set -eu
root=$(cd "$(dirname "$0")/../.." && pwd)
unset MAKEFLAGS MAKELEVEL
make -s -C "$root" -f test/c/Makefile build/windows/libscipy_openblas.dll
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
mkdir -p inst/+eem_core
cp -R "$root/src" "$root/build/windows/libscipy_openblas.dll" .
find src -name '*.[od]' -exec rm {} +

{
    echo EXPORTS
    grep -oE '\<(mx|mex)[A-Z]\w+ \(' "$(mkoctfile -p OCTINCLUDEDIR)/mexproto.h" | tr -d '(' | sort -u
} >octmex.def
x86_64-w64-mingw32-dlltool -d octmex.def -D liboctmex.dll -l liboctmex.a

export CC=x86_64-w64-mingw32-gcc CXXLD=x86_64-w64-mingw32-gcc CFLAGS=-O2 CXXFLAGS=-O2
export XTRA_CFLAGS=-fopenmp XTRA_CXXFLAGS=-fopenmp DL_LDFLAGS=-shared LDFLAGS="-L$work"
export LAPACK_LIBS="-L$work -lscipy_openblas" BLAS_LIBS=-lscipy_openblas OCT_LINK_OPTS=-loctmex
make -s -j"${JOBS:-1}" -C src EXTRA_FLAGS="-O0 -Wall -Werror '-DEEM_FORTRAN(name)=scipy_##name##_'"
x86_64-w64-mingw32-objdump -p inst/+eem_core/gateway.mex | grep -q ' mexFunction$'
echo "ok   src/Makefile links the MEX file for Windows"
