#!/bin/sh
# Runs the tests, each file in a process of its own, and ends with "N passed, N failed".
# `make check TESTS="word ..."` runs only the suites that a word names:
#   a kind   c, blocks, doctest, pages, shell
#   a name   NAME runs test/c/test_NAME.c, test/*/test_NAME.m or .sh, inst/*/NAME.m and doc/NAME.md
# A suite reports with a line "tally PASSED FAILED"; one that crashes or reports nothing fails.
set -u
cd "$(dirname "$0")/.."
root=$PWD
words=" $* "
passed=0
failed=0
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
trap 'exit 130' INT TERM
export EEM_PYTHON="$VENV/bin/python"
limit=$(command -v timeout >/dev/null && echo "timeout --foreground -k 10 1200")

name_of() {
    basename "$1" | sed 's/^test_//; s/\.[a-z]*$//'
}

# chosen KIND FILE...: those of the files that the command line asks for.
chosen() {
    kind=$1
    shift
    for file; do
        [ -e "$file" ] || continue
        case $words in
        "  " | *" $kind "* | *" $(name_of "$file") "* | *" test_$(name_of "$file") "*) echo "$file" ;;
        esac
    done
}

# suite LABEL COMMAND...: runs in an empty folder, and shows its output only if it fails.
suite() {
    label=$1
    shift
    started=$(date +%s)
    (cd "$(mktemp -d "$scratch/suite.XXXXXX")" && $limit "$@") >"$scratch/log" 2>&1 </dev/null
    status=$?
    set -- $(sed -n 's/^tally //p' "$scratch/log" | tail -n 1) 0 0
    good=$1
    bad=$2
    if [ "$bad" = 0 ] && { [ $status != 0 ] || [ "$good" = 0 ]; }; then
        bad=1
    fi
    [ "$bad" = 0 ] || grep -v '^tally ' "$scratch/log"
    printf '%-4s %-48s %4d of %-4d %3d s\n' "$([ "$bad" = 0 ] && echo ok || echo FAIL)" \
        "$label" "$good" $((good + bad)) $(($(date +%s) - started))
    passed=$((passed + good))
    failed=$((failed + bad))
}

# octave_suite KIND FILE...: gives each file to test/runner/run_KIND.m.
octave_suite() {
    kind=$1
    for file in $(chosen "$@"); do
        suite "$file ($kind)" env EEM_FILE="$root/$file" $OCTAVE --path "$root/inst" \
            --path "$root/test/support" --path "$root/test/runner" \
            --eval "run_$kind(getenv('EEM_FILE'))"
    done
}

programs=
for file in $(chosen c test/c/test_*.c); do
    programs="$programs build/sanitised/test_$(name_of "$file") build/portable/test_$(name_of "$file")"
done
if [ -n "$programs" ]; then
    rm -f $programs # so that a failed build cannot leave an old program to pass
    make --no-print-directory -s -k -j"${JOBS:-1}" -f test/c/Makefile $programs
fi
for program in $programs; do
    suite "$program" "$root/$program"
done

octave_suite blocks inst/*.m inst/[a-z]*/*.m test/*/test_*.m
octave_suite doctest inst/*.m inst/[a-z]*/*.m
octave_suite pages README.md $(find doc -name '*.md' -exec grep -l '^ *```matlab' {} + | sort)
for file in $(chosen shell test/*/test_*.sh); do
    suite "$file" sh "$root/$file"
done

echo "$passed passed, $failed failed"
[ $failed = 0 ] && [ $passed -gt 0 ]
