#!/bin/sh
# Runs the tests, each file in a process of its own and JOBS of them side by side, and ends with
# "N passed, N failed". `make check TESTS="word ..."` runs only the suites that a word names:
#   a kind   c, blocks, doctest, pages, shell
#   a name   NAME runs test/c/test_NAME.c, test/*/test_NAME.m or .sh, inst/*/NAME.m and doc/NAME.md
#   a topic  TOPIC/ runs the suites in test/TOPIC and inst/TOPIC
# A suite reports with a line "tally PASSED FAILED"; one that crashes or reports nothing fails.
# test/ports narrows the run: EEM_KINDS lists the kinds allowed, EEM_SKIP is a pattern of files to
# leave out, and EEM_C_BUILDS names the builds of test/c/Makefile.
set -u
cd "$(dirname "$0")/.."
root=$PWD
export EEM_PYTHON="${EEM_PYTHON:-$VENV/bin/python}"
# Suites share the cores, so idle threads must not spin. test_parallel sets its own counts.
export OPENBLAS_NUM_THREADS=1 OMP_WAIT_POLICY=passive

# launch KIND FILE
launch() {
    limit=$(command -v timeout >/dev/null && echo "timeout --foreground -k 10 1200")
    case $1 in
    c) $limit "$root/$2" ;;
    shell) $limit sh "$root/$2" ;;
    *)
        EEM_FILE="$root/$2" $limit $OCTAVE --path "$root/inst" --path "$root/test/support" \
            --path "$root/test/runner" --eval "run_$1(getenv('EEM_FILE'))"
        ;;
    esac
}

# suite KIND FILE: runs in an empty folder, and shows its output only if it fails.
suite() {
    label="$2 ($1)"
    folder=$(mktemp -d "$EEM_SCRATCH/suite.XXXXXX")
    started=$(date +%s)
    (cd "$folder" && launch "$@") >"$folder.log" 2>&1 </dev/null
    status=$?
    set -- $(tr -d '\r' <"$folder.log" | sed -n 's/^tally //p' | tail -n 1) 0 0
    good=$1
    bad=$2
    if [ "$bad" = 0 ] && { [ $status != 0 ] || [ "$good" = 0 ]; }; then
        bad=1
    fi
    {
        [ "$bad" = 0 ] || grep -av '^tally ' "$folder.log"
        printf '%-4s %-56s %4d of %-4d %3d s\n' "$([ "$bad" = 0 ] && echo ok || echo FAIL)" \
            "$label" "$good" $((good + bad)) $(($(date +%s) - started))
    } >"$folder.report"
    cat "$folder.report"
    echo "$good $bad" >>"$EEM_SCRATCH/tallies"
}

if [ "${1:-}" = --suite ]; then
    suite "$2" "$3"
    exit
fi

words=" $* "
EEM_SCRATCH=$(mktemp -d)
export EEM_SCRATCH
trap 'rm -rf "$EEM_SCRATCH"' EXIT
trap 'exit 130' INT TERM
: >"$EEM_SCRATCH/tallies"

# chosen KIND FILE...: prints "KIND FILE" for those of the files that the command line asks for.
chosen() {
    kind=$1
    shift
    case " ${EEM_KINDS:-$kind} " in *" $kind "*) ;; *) return ;; esac
    for file; do
        [ -e "$file" ] || continue
        case $file in ${EEM_SKIP:-}) continue ;; esac
        name=${file##*/} && name=${name%.*} && name=${name#test_}
        topic=${file%/*} && topic=${topic##*/}
        case $words in
        "  " | *" $kind "* | *" $name "* | *" test_$name "* | *" $topic/ "*) echo "$kind $file" ;;
        esac
    done
}

programs=$(chosen c test/c/test_*.c | while read -r kind file; do
    for build in ${EEM_C_BUILDS:-sanitised portable}; do
        echo "build/$build/$(basename "$file" .c)"
    done
done)
if [ -n "$programs" ]; then
    rm -f $programs # so that a failed build cannot leave an old program to pass
    make --no-print-directory -s -k -j"${JOBS:-1}" -f test/c/Makefile $programs
fi

# The long kinds go first, so that the cores finish together.
{
    chosen shell test/*/test_*.sh
    [ -z "$programs" ] || printf 'c %s\n' $programs
    chosen blocks test/*/test_*.m
    chosen pages README.md $(find doc -name '*.md' -exec grep -l '^ *```matlab' {} + | sort)
    chosen blocks inst/*.m inst/[a-z]*/*.m
    chosen doctest inst/*.m inst/[a-z]*/*.m
} >"$EEM_SCRATCH/suites"
if [ ! -s "$EEM_SCRATCH/suites" ]; then
    echo "no ${EEM_KINDS:+$EEM_KINDS }suite is named by:$words"
    [ -n "${EEM_KINDS:-}" ]
    exit
fi
xargs -P "${JOBS:-1}" -n 2 sh test/run.sh --suite <"$EEM_SCRATCH/suites"

# A suite that left no tally, as when it was killed, has failed too.
awk -v suites="$(wc -l <"$EEM_SCRATCH/suites")" '
    { passed += $1; failed += $2 }
    END { failed += suites - NR; print passed + 0, "passed,", failed, "failed"; exit failed > 0 }
' "$EEM_SCRATCH/tallies"
