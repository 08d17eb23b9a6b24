#!/bin/sh
# What `make check-octaves` runs: the tests on the systems that PORTS names, by default all.
#   stable, unstable   the installed tarball on the Octave of that Debian suite
#   windows            the core and its C tests, built with MinGW and run under Wine; the MEX
#                      file, linked with MinGW
#   blas64             the C tests with a BLAS whose integers have 64 bits
# The arguments pick suites, as in test/run.sh. JOBS systems run side by side.
set -u
cd "$(dirname "$0")/../.."

# run_port PORT WORD...
run_port() {
    port=$1
    shift
    case $port in
    blas64) EEM_C_BUILDS=$port EEM_KINDS=c sh test/run.sh "$@" ;;
    windows)
        EEM_C_BUILDS=$port EEM_KINDS=c sh test/run.sh "$@" &&
            { [ $# -gt 0 ] || sh test/ports/windows_link.sh; }
        ;;
    *)
        mkdir "$scratch/$port" && cd "$scratch/$port" &&
            tar -xzf "$tarball" --strip-components=1 && cp "$tarball" eem.tar.gz &&
            sh tools/in_debian.sh "$port" sh test/ports/installed.sh "$@"
        ;;
    esac
}

if [ "${1:-}" = --port ]; then
    shift
    started=$(date +%s)
    (run_port "$@") >"$scratch/$1.log" 2>&1 && verdict=passed || verdict=FAILED
    echo "$1 $verdict in $(($(date +%s) - started)) s" | tee -a "$scratch/verdicts" |
        sed 's/^/== /' | cat - "$scratch/$1.log"
    exit 0
fi

ports=${PORTS:-unstable stable windows blas64}
for port in $ports; do
    case $port in
    windows | blas64) sh tools/setup.sh run "$port" ;;
    *) sh tools/setup.sh debian ;;
    esac || exit 1
done
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
trap 'exit 130' INT TERM
tarball=$PWD/$(make -s --no-print-directory dist) || exit 1
export scratch tarball

count=$(echo $ports | wc -w)
jobs=${JOBS:-1}
printf '%s\n' $ports | JOBS=$(((jobs + count - 1) / count)) \
    xargs -P "$jobs" -I PORT sh test/ports/run.sh --port PORT "$@"
echo
cat "$scratch/verdicts"
[ "$(grep -c ' passed ' "$scratch/verdicts")" = "$count" ]
