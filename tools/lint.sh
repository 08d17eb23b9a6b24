#!/bin/sh
# lint.sh check [FILE...]   the linters, and the compiler's strict warnings as errors
# lint.sh fix [FILE...]     what the formatters can mend by themselves
set -u
cd "$(dirname "$0")/.."
mode=$1
shift
files=$(find ${*:-src inst test doc tools} -type f \( -name '*.[ch]' -o -name '*.m' \) | sort)
c_files=$(echo "$files" | grep '\.[ch]$')
c_units=$(echo "$files" | grep '\.c$')
m_files=$(echo "$files" | grep '\.m$')

if [ "$mode" = fix ]; then
    [ -z "$c_files" ] || clang-format -i $c_files
    [ -z "$m_files" ] || "$VENV/bin/mh_style" --brief --fix $m_files
    exit
fi

failed=
step() {
    name=$1
    shift
    echo "== $name"
    "$@" || failed="$failed, $name"
}

for_each_unit() {
    echo "$c_units" | xargs -P "${JOBS:-1}" -I UNIT "$@"
}

# clang-tidy counts the warnings that it hides in system headers, even when asked for quiet.
tidy() {
    report=$(for_each_unit clang-tidy --quiet UNIT -- $flags 2>&1)
    status=$?
    echo "$report" | grep -Ev '^([0-9]+ warnings? generated\.)?$'
    return $status
}

# To the linters "%!" blocks are comments, so each file's blocks are copied out as a script with
# the same line numbers.
extract_blocks() {
    rm -rf build/blocks
    for file in $(grep -l '^%!' $m_files); do
        mkdir -p "build/blocks/$(dirname "$file")"
        sed -E -e '/^%!/!s/.*//' -e 's/^%!(test|demo|shared).*//' -e 's/^%!function.*/if true/' \
            -e 's/^%!endfunction/end/' -e 's/^%!(error|warning) *(id=[^ ]*|<[^>]*>)?//' \
            -e 's/^%!//' "$file" >"build/blocks/$file"
        echo "build/blocks/$file"
    done
}

# Octave 11 and MATLAB run a loop over a 0-by-N array N times, and find, unique and indexing all
# return 0-by-1 at times. So a loop must show that it goes over a row, or over columns.
loops_go_over_rows() {
    ! grep -nE '^ *for +\w+ *=' $(echo "$m_files" | grep -v '^test/') /dev/null | awk '{
        range = $0
        sub(/^[^=]*= */, "", range)
        sub(/ +%.*/, "", range)
        if (range ~ /^[[{]|\047$|\.\.\.$|^as_row\(|^reshape\(.*, 1, \[\]\)$/) next
        if (range !~ /:/ || range ~ /^(find|unique|setdiff)\(/)
            print $0 "  <- may be 0-by-N; write reshape(..., 1, [])"
    }' | grep .
}

# Octave 11 sets lastwarn for warnings that are off, too.
silence_is_not_read_from_lastwarn() {
    ! grep -nE "lastwarn\(\), *''" $m_files /dev/null | sed 's/$/  <- use assert_no_warning/' | grep .
}

flags="-std=c11 -Isrc -Itest/c -isystem $(mkoctfile -p OCTINCLUDEDIR)"
strict="-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wstrict-prototypes -Wmissing-prototypes
        -Wformat=2 -Wundef -Wvla -Wwrite-strings -Werror"

[ -z "$c_files" ] || step clang-format clang-format --dry-run --Werror $c_files
if [ -n "$c_units" ]; then
    step "strict warnings" for_each_unit gcc $flags $strict -O2 -DEEM_PORTABLE -fopenmp -S -o /dev/null UNIT
    step clang-tidy tidy
fi
if [ -n "$m_files" ]; then
    step loops loops_go_over_rows
    step lastwarn silence_is_not_read_from_lastwarn
    blocks=$(extract_blocks)
    if [ -x "$VENV/bin/mh_style" ]; then
        step mh_style "$VENV/bin/mh_style" --brief $m_files
        step mh_lint "$VENV/bin/mh_lint" --brief $m_files $blocks
    else
        echo "MISS_HIT is not installed: only Octave's parser checks the .m files."
    fi
    step "Octave's parser" $OCTAVE tools/parse_files.m $m_files $blocks
fi

[ -z "$failed" ] || { echo "lint failed:${failed#,}"; exit 1; }
echo "lint passed"
