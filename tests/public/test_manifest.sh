#!/bin/sh
# The rows of $DATA/instances/manifest.tsv, against their known bounds.
# shellcheck source=tests/support/cli.sh
. "$(dirname "$0")/../support/cli.sh"

# check_rows QUICK SECONDS: a quick row is one that an exact peer proves within a second.
# shellcheck disable=SC2086 # the options are several words
check_rows() {
    awk -F '\t' -v wanted="$1" 'NR > 1 && wanted == ($7 ~ /dager|ilp/ && $8 != "-" && $9 < 1) {
        print $1, $5, $6, "-p " $2 ($2 == "bounded" ? " -s " $3 : "") ($4 == "arcs" ? " -a" : "")
    }' "$DATA/instances/manifest.tsv" >rows
    [ -s rows ]
    while read -r name lower upper options; do
        graph=$DATA/instances/$name code=0
        strongcut -q -t "$2" --report report.json $options "$graph" >out || code=$?
        [ $code -eq 0 ] || [ "$code $1" = "3 0" ] || fail "$name $options: exit $code"
        cost=$(reported cost) bound=$(reported lower_bound)
        [ "$upper" = - ] || [ "$bound" -le "$upper" ] || fail "$name $options: lower bound $bound"
        [ $code -ne 0 ] || equal "$bound" "$cost" "$name $options"
        [ "$cost" != null ] || continue
        [ "$lower" = - ] || [ "$cost" -ge "$lower" ] || fail "$name $options: cost $cost"
        strongcut-verify -q -k "$cost" $options "$graph" out >verdict || fail "$name $(cat verdict)"
    done <rows
}

test_quick_rows_are_proved() {
    check_rows 1 20
}

test_other_rows_get_sound_bounds() {
    check_rows 0 0.1
}

run_tests
