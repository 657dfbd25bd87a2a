#!/bin/sh
# Tests a build of examples/minimal.c, and the README's copy of it: minimal.sh PATH-TO-PROGRAM
set -eu
root=$(cd "$(dirname "$0")/../.." && pwd)

# E + T = 5 + 3, and each of the other 23 orders is worse.
output=$("$1")
echo "$output"
[ "$output" = 'job 1 ends at 15
job 3 ends at 22
job 0 ends at 28
job 2 ends at 31' ]

awk -v language=c -v wanted=1 -f "$root/tests/docs/block.awk" "$root/README.md" |
    diff - "$root/examples/minimal.c"
