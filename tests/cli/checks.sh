#!/bin/sh
# What the tests of etmax-solve share. They run in a folder of their own, and count their failures.
program=$(cd "$(dirname "${1:?give the path of etmax-solve}")" && pwd)/$(basename "$1")
# shellcheck disable=SC2034 # for the tests
root=$(cd "$(dirname "$0")/../.." && pwd)
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
cd "$folder" || exit 1
failures=0

fail() {
    printf 'FAILED: %s\n  %s\n' "$latest" "$1"
    head -n 8 out err
    failures=$((failures + 1))
}

# Expects an exit status from the program with these arguments.
run() {
    wanted=$1
    shift
    latest="etmax-solve $*"
    "$program" "$@" >out 2>err
    status=$?
    [ "$status" = "$wanted" ] || fail "exit status $status, not $wanted"
}

holds() { grep -qF -- "$2" "$1" || fail "'$2' is not in $1"; }
empty() { [ ! -s "$1" ] || fail "$1 is not empty"; }

# Expects a part of the JSON, and silence on standard error.
answers() {
    part=$1
    shift
    run 0 --json "$@"
    holds out "$part"
    empty err
}

refuses() {
    wanted=$1 part=$2
    shift 2
    run "$wanted" "$@"
    holds err "$part"
    empty out
}
