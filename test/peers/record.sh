#!/bin/sh
# Runs FreeFem++ on each section at three levels and rewrites finite-elements.csv, which
# test/statics/test_finite_elements.m reads. It takes a few minutes.
set -eu
cd "$(dirname "$0")"

record() {
    name=$1
    shift
    for level in 3 4 5; do
        result=$(FreeFem++ -nw -ne -v 0 "$@" -level $level | grep '^result ')
        echo "$name,$level,${result#result }" | tr ' ' ,
    done
}

{
    echo name,level,unknowns,Z0,eeff
    record straight_post rectangular_coax.edp -post 1
    record tapered_post tapered_post.edp
    record tangent_rod tangent_rod.edp
    record masked_microstrip masked_microstrip.edp
    record masked_pair_even masked_pair.edp
    record masked_pair_odd masked_pair.edp -odd 1
    record five_layers five_layers.edp
    record backed_coplanar coplanar.edp
    record open_coplanar coplanar.edp -backed 0
} >finite-elements.new
mv finite-elements.new finite-elements.csv
