#!/bin/sh
# Tests etmax-generate from the outside: generate.sh PATH-TO-ETMAX-GENERATE
set -eux
program=$1
root=$(cd "$(dirname "$0")/../.." && pwd)
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
out=$folder/out

refuses() {
    wanted=$1 part=$2
    shift 2
    "$program" "$@" >"$out" 2>"$folder/err" && status=0 || status=$?
    [ "$status" = "$wanted" ]
    [ ! -s "$out" ]
    grep -F -- "$part" "$folder/err"
}

# The same options give the same file in every version.
[ "$("$program" --jobs 3 | tr '\n' ' ')" = 'job,p1,p2,due 1,8,14,61 2,24,17,76 3,25,23,80 ' ]
[ "$("$program" --jobs 3 --seed 2)" != "$("$program" --jobs 3)" ]

"$program" --jobs 40 --machines 3 --times 1,2 --later-times 7,7 --tau 2 --negative-due keep \
    --release-range 0.5 --output "$out"
[ "$(head -n 1 "$out")" = job,p1,p2,p3,due,release ]
[ "$(grep -cE '^[0-9]+,[12],7,7,-[0-9]+,[0-9]+$' "$out")" = 40 ]
"$(dirname "$program")/etmax-solve" --evaluate --json "$out" | grep -c '"status": "evaluated"'

# The rules leave the times and the due dates alone.
table=$folder/changeovers.csv
"$program" --jobs 3 --max-early-weight 2 --max-late-weight 5 --max-window 9 --deadline-share 1 \
    --families 2 --changeover-times 2,20 --changeover-file "$table" --output "$out"
[ "$(cut -d, -f1-4 "$out")" = "$("$program" --jobs 3)" ]
[ "$(sed -n 1p "$out")" = job,p1,p2,due,due_from,early_weight,late_weight,hard_deadline,setup_family ]
[ "$(sed -n 2p "$out")" = 1,8,14,61,55,2,3,61,F1 ]
[ "$(tr '\n' ' ' <"$table")" = 'machine,from,to,time 1,F1,F2,8 2,F1,F2,12 1,F2,F1,9 2,F2,F1,7 ' ]
"$program" --jobs 3 --families 9 --changeover-times 7,7 --changeover-file "$table" >"$out"
[ "$(grep -cE '^[12],F[123],F[123],7$' "$table")" = 12 ]
[ "$(wc -l <"$table")" -eq 13 ]

refuses 2 '--max-late-weight' --max-late-weight 0
refuses 2 '--deadline-share' --deadline-share 1.5
refuses 2 'need all of' --families 2 --changeover-times 1,2
refuses 2 'need all of' --families 2 --changeover-file "$table"
refuses 2 'need all of' --changeover-times 1,2 --changeover-file "$table"
refuses 2 'of its own' --families 2 --changeover-times 1,2 --changeover-file -
refuses 2 'of its own' --families 2 --changeover-times 1,2 --changeover-file "$table" --output "$table"
cp "$table" "$folder/before"
refuses 2 'of its own' --families 2 --changeover-times 1,2 --changeover-file "$table" \
    --output "$folder/./changeovers.csv"
cmp "$table" "$folder/before"
refuses 2 'of its own' --families 2 --changeover-times 1,2 --changeover-file "$folder/new" \
    --output "$folder/./new"
refuses 1 "$folder/missing/file" --families 2 --changeover-times 1,2 \
    --changeover-file "$folder/missing/file"
refuses 2 'two numbers' --times 5
refuses 2 'lower number first' --times 9,1
refuses 2 '--machines' --machines 0
refuses 2 '--negative-due' --negative-due never
refuses 1 'limit' --times 0,1000000000000000000
refuses 1 "$folder/missing/file" --output "$folder/missing/file"

sed 's/\\-/-/g' "$root/docs/etmax-generate.1" >"$out"
for option in $("$program" --help | sed -n 's/^  \(--[a-z-]*\).*/\1/p'); do
    grep -qF -- "$option" "$out"
done
