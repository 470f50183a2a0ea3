#!/bin/sh
# Runs every command of README.md in a copy of the tree.
# shellcheck source=tests/support/cli.sh
. "$(dirname "$0")/../support/cli.sh"

# A block marked `console` holds commands after "$ ", and what they print. Times may differ.
transcript() {
    awk '/^```/ { inside = $0 == "```console"; next } inside' "$ROOT/README.md"
}

test_every_command_prints_what_it_shows() {
    equal "$(awk '/^```/ && ++fences % 2 && $0 != "```console"' "$ROOT/README.md")" '' "a block"
    mkdir tree
    (cd "$ROOT" && tar -cf - --exclude=./build --exclude=./.git .) | tar -xf - -C tree
    transcript | sed -n 's/^\$ //p' >commands
    [ -s commands ]
    while IFS= read -r command; do
        printf '$ %s\n' "$command" >>actual
        case $command in
        'make test'*) grep -qxF "$command" "$ROOT/.ci/run" ;; # which runs it
        make*) (cd tree && HOME=$PWD plain_build sh -c "$command" >../log 2>&1) ;;
        *) (cd tree && sh -c "$command" 2>&1) ;;
        esac </dev/null >>actual || fail "$command"
    done <commands
    transcript | sed 's/([0-9.]* s)$//' >expected
    sed 's/([0-9.]* s)$//' actual | diff expected -
    [ -s tree/cut.svg ]
}

run_tests
