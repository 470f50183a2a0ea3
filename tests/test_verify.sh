#!/bin/sh
# The verifier's verdicts and witnesses.
# shellcheck source=tests/support/cli.sh
. "$(dirname "$0")/support/cli.sh"

# rejects WITNESS SOLUTION [OPTION...], on the file graph.
rejects() {
    witness=$1
    write solution "$2"
    shift 2
    exits 1 strongcut-verify "$@" graph solution
    has out "$witness"
}

test_valid() {
    write solution '\n3 \r\n% a comment\n6'
    exits 0 strongcut-verify "$EXAMPLES/small.pace" solution
    is out 'OK\n'
    is err ''
    exits 0 strongcut-verify -k 2 "$EXAMPLES/small.pace" - <solution
    exits 0 strongcut-verify - solution <"$EXAMPLES/small.pace"
}

test_surviving_cycle() {
    write graph 'x a\na b\nb y\nb c\nc a\nc d\nd d\n'
    rejects "a cycle survives: a -> b -> c -> a" 'd\n'
    rejects "a cycle survives: d -> d" 'b\n'
    rejects "a cycle survives: d -> d" 'a b\n' -a
}

test_offending_components() {
    write graph 'a b\nb c\nc a\na c\nc z\n'
    rejects "more than 2 vertices stay in a strong component of 3: a b c" '' -s 2
    rejects "vertex a has out-degree 2" '' -p out-regular
    rejects "vertex a has out-degree 2 and in-degree 1" '' -p eulerian
    write graph 'a b\nb a\nb c\nc a\na c\nc b\n'
    exits 0 strongcut-verify -p eulerian graph /dev/null
    rejects "out-degree" 'a b\n' -a -p eulerian
}

test_bad_items() {
    write graph '2 3 0\n2 2\n1\n'
    write keep '1\n'
    rejects "line 1 of the solution: unknown vertex 3" '3\n'
    rejects "unknown vertex 0" '0\n'
    rejects "line 2 of the solution: repeated vertex 1" '1\n1\n'
    rejects "protected vertex 1" '1\n' --keep keep
    rejects "unknown arc 1 1" '1 1\n' -a
    rejects "line 3 of the solution: repeated arc 1 2" '1 2\n1 2\n1 2\n' -a
    rejects "a cycle survives" '1 2\n' -a
    rejects "the cost 2 exceeds the budget 1" '1\n2\n' -k 1
}

test_unreadable_input() {
    write graph 'a b\n'
    write solution 'a\n'
    exits 2 strongcut-verify graph
    exits 2 strongcut-verify graph missing
    exits 2 strongcut-verify - -
    exits 2 strongcut-verify --exact graph solution
    exits 2 strongcut-verify -a graph solution
    has err "solution, line 1"
}

run_tests
