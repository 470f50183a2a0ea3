#!/bin/sh
# The generator keeps its promises, and the paper's routines recover what it plants.
# shellcheck source=tests/support/cli.sh
. "$(dirname "$0")/support/cli.sh"

# simple N M: the file graph has these counts, and no loop or repeated arc.
simple() {
    equal "$(awk '/^%/ { next }
        !header++ { promised = $1 " " $2; next }
        { n++; for (i = 1; i <= NF; i++) m += $i != n && !seen[n, $i]++ }
        END { print promised, n, m }' graph)" "$1 $2 $1 $2"
}

test_families_are_simple_and_seeded() {
    for family in uniform geometric heavy-tailed planted; do
        extra='--two-way 0.3'
        [ "$family" != planted ] || extra='-k 3'
        # shellcheck disable=SC2086 # the options are several words
        set -- strongcut-generate $family 200 900 $extra
        "$@" --seed 1 >graph
        simple 200 900
        "$@" --seed 1 | cmp -s - graph || fail "$family does not repeat"
        [ "$("$@" --seed 2 | tail -n 200)" != "$(tail -n 200 graph)" ] || fail "$family: no seed"
    done
}

test_weights_are_read_back() {
    strongcut-generate uniform 12 50 --vertex-weights 9 --arc-weights 9 >graph
    has graph '12 50 11'
    exits 0 strongcut --weighted --report report.json graph
    [ "$(reported cost)" -gt "$(wc -l <out)" ] || fail "all weights are 1"
}

test_planted_graphs_are_strong() {
    for problem in acyclic out-regular eulerian; do
        strongcut-generate planted 100 300 -k 4 -p "$problem" >graph
        exits 1 strongcut-verify -s 99 graph /dev/null
    done
}

# recovers N K SPAN PROBLEM_OPTION...
recovers() {
    n=$1 k=$2 span=$3
    shift 3
    strongcut-generate planted "$n" $((5 * n)) -k "$k" --span "$span" "$@" >graph
    sed -n 's/^% planted //p' graph >planted
    exits 0 strongcut-verify -k "$k" "$@" graph planted
    exits 0 strongcut --algorithm fpt --no-reduce --report report.json "$@" graph
    equal "$(reported cost)" "$k"
    mv out found
    exits 0 strongcut-verify "$@" graph found
    exits 1 strongcut --algorithm fpt -k $((k - 1)) "$@" graph
}

test_planted_optima_are_exact() {
    for problem in --problem=acyclic --size=3 --problem=out-regular --problem=eulerian; do
        for span in 10 300; do
            recovers 300 3 "$span" "${problem%=*}" "${problem#*=}"
            recovers 300 3 "$span" "${problem%=*}" "${problem#*=}" -a
        done
    done
}

test_large_planted_graphs_are_within_reach() {
    recovers 10000 10 10000 -p acyclic
    recovers 10000 6 10000 -s 3
    recovers 10000 6 10000 -p out-regular
}

# declined MESSAGE ARGUMENT...
declined() {
    message=$1
    shift
    exits 2 strongcut-generate "$@"
    has err "$message"
    is out ''
}

test_bad_recipes_are_declined() {
    declined 'expected FAMILY' uniform 5
    declined 'unknown family' round 5 5
    declined 'not a whole number' uniform 5 -1
    declined 'out of range' uniform 0 0
    declined 'too many arcs' uniform 5 21
    declined 'not a share' uniform 5 5 --two-way 2
    declined 'options of planted' uniform 5 5 -k 1
    declined 'needs -k' planted 50 100
    declined 'too few vertices' planted 5 15 -k 3
    declined 'too few arcs' planted 50 50 -k 3
    declined 'which needs it' planted 50 100 -k 3 -p bounded
}

run_tests
