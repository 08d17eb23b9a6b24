#!/bin/sh
# Runs FreeFem++ on the cut-off sections at two levels and rewrites cutoffs.csv, which
# test/modes/test_cutoff.m reads. It takes a few minutes.
set -eu
cd "$(dirname "$0")"

# record NAME SECTION MODES: the lowest MODES, all of which one symmetry class could hold.
record() {
    for level in 4 5; do
        FreeFem++ -nw -ne -v 0 cutoff.edp -section "$2" -modes "$3" -level $level |
            grep '^result ' | LC_ALL=C sort -g -k 4 | head -n "$3" |
            sed "s/^result/$1 $level/; s/ /,/g"
    done
}

{
    echo name,level,kind,unknowns,kc
    record tem_cell 1 9
    record ridged_corner 2 12
    record offset_rod 3 8
} >cutoffs.new
mv cutoffs.new cutoffs.csv
