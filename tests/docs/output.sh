#!/bin/sh
# A program from a page must print the text block of the same number: output.sh PAGE NUMBER PROGRAM
set -eu
expected=$(awk -v language=text -v wanted="$2" -f "$(dirname "$0")/block.awk" "$1")
output=$("$3")
echo "$output"
[ -n "$output" ] && [ "$output" = "$expected" ]
