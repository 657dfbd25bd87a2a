#!/bin/sh
# Tests etmax-solve from the outside: tests/cli/solve.sh PATH-TO-ETMAX-SOLVE
set -u
# shellcheck source=tests/cli/checks.sh
. "$(dirname "$0")/checks.sh"

# A, B ends at 3 and 9: E = 3, T = 1. B, A ends at 8 and 10: E = 0, T = 4.
printf 'job,p1,p2,due\nA,1,2,6\n"B, large",5,3,8\n' >two.csv
printf 'p1,p2\n1,2\n5,3\n' >plain.csv
printf 'job;saw;paint\nA;1;2\nB;5;3\n' >undated.csv
awk 'BEGIN { srand(1); printf "due"; for (m = 1; m <= 20; m++) printf ",p%d", m
    for (j = 0; j < 200; j++) { printf "\n0"; for (m = 0; m < 20; m++) printf ",%d", rand() * 99 } }' >hard.csv

# The problem and the search.
answers '"status": "optimal", "objective": 4,' two.csv
answers '"objective": 4,' - <two.csv
answers '"objective": 4,' --algorithm=paper --threads 2 --memory-limit 8 --gap 0 -- two.csv
answers '"objective": 6, "max_earliness": 3, "max_tardiness": 1' two.csv --weights 1,3
answers '"objective": 9,' - --due 0 <plain.csv
answers '"objective": 11.25,' plain.csv --due -2.25
answers '"start": [0.125, 1.5]' two.csv --ready 0.125,1.5 --evaluate
answers '"sequence": ["B, large", "A"]' two.csv --fix '"B, large"' --weights 0,1
answers '"evaluated", "objective": 4, "max_earliness": 0' two.csv --evaluate --start-from '"B, large" , A'
answers '"objective": 4,' two.csv --start-from 'A,"B, large"' --node-limit 0
answers '"objective": 1,' two.csv --allow-idle
holds out '"allow_idle": true'
answers '"objective": 4, "max_earliness": 0' two.csv --pareto --weights 2,1
holds out '{"max_earliness": 3, "max_tardiness": 1, "sequence": ["A", "B, large"]}'
answers '"status": "time_limit"' hard.csv --time-limit 0.05
answers '"status": "node_limit"' hard.csv --node-limit 1
answers '"status": "gap_limit"' hard.csv --gap 90 --time-limit 60
answers '"status": "time_limit"' hard.csv --gap 0.9 --time-limit 0.05

# Polishing. Z sets E in any order. Before it, the short job first is less late in total.
printf 'job,p,due\nlong,3,0\nshort,1,0\nZ,1,50\n' >loose.csv
answers '"total_tardiness": 7' loose.csv --start-from long,short,Z --node-limit 0 --no-polish
holds out '"polish_seconds": 0,'
answers '"total_tardiness": 5' loose.csv --start-from long,short,Z --node-limit 0
answers '"total_tardiness": 5' loose.csv --pareto
answers '"total_tardiness": 7' loose.csv --evaluate
printf 'p,due\n1,10\n1,10\n1,10\n' >crowded.csv
answers '"objective": 2, "max_earliness": 1, "max_tardiness": 1' crowded.csv --allow-idle

# Reading.
refuses 1 '--due' undated.csv
run 0 undated.csv --due 0
holds err "undated.csv: note: took as machines, in this order: 'saw', 'paint'"
run 0 undated.csv --machine-columns paint --due-column 2 --job-column job --format csv --evaluate --csv
holds out 'B,3,5,2,5,0,0'
printf 'p1;due\n1.250;7\n' >marks.csv
refuses 1 '--decimal-mark' marks.csv
answers '"makespan": 1.25,' marks.csv --decimal-mark point
refuses 1 '--format' two.csv --format dd-taillard
refuses 1 '--machine-columns' two.csv --ignore-columns p1,p2
refuses 1 'no instance 2' two.csv --instance 2
refuses 1 'missing?.csv: cannot open' "$(printf 'missing\033.csv')"

# Weights, windows and deadlines. Without them A goes first, for 0 + 2.
printf 'job,p,due,rank,opens,limit,colour\nA,2,2,1,1,,red\nB,3,3,2.5,3,4,blue\n' >rules.csv
rules() { run "$@" --machine-columns p --json; }
rules 0 rules.csv
holds err "'colour', name the column (--family-column C)"
rules 0 rules.csv --weight-column rank
holds out '"objective": 3,'
rules 0 rules.csv --early-weight-column opens --late-weight-column rank --fix A
holds out '"objective": 5,'
rules 0 rules.csv --due-from-column opens --deadline-column limit
holds out '"sequence": ["B", "A"]'
holds out '"due_from": 1,'
rules 3 rules.csv --deadline-column limit --evaluate
holds out '"deadlines_met": false, "missed": ["B"]'
rules 3 rules.csv --deadline-column limit --fix A
holds out '"status": "infeasible"'
printf 'job,p,due,deadline,priority\nA,2,2,3,1\nB,3,3,4,1\n' >clash.csv
run 3 clash.csv --pareto
holds out 'cannot all be met: A, B'
holds err '(--weight-column C'
run 3 clash.csv --csv --time-limit 0
holds err 'misses a hard deadline (time_limit)'
refuses 2 'exclude each other' rules.csv --due 0 --due-from-column opens

# Changeovers.
printf 'job,p1,p2,due,setup_family\nA,1,2,0,red\nB,5,3,0,blue\n' >painted.csv
printf 'machine;from;to;time\np1;red;blue;0,125\n' >washing.csv
answers '"objective": 9.125,' - --changeovers washing.csv <painted.csv
answers '"objective": 11.5,' painted.csv --changeover-time 2.5
answers '"start": [2.125, 14]' painted.csv --changeovers washing.csv --changeover-time 5 \
    --present-family red,blue --ready 1,2 --evaluate
answers '"present_families": ["red", "red"]' painted.csv --changeover-time 1 --present-family red
run 0 two.csv --changeover-time 1
holds err 'no job has a family, so --changeover-time has no effect (--family-column C)'
run 0 two.csv --changeovers washing.csv
holds err 'washing.csv: note: no job has a family'
refuses 1 '3 families given for 2 machines' painted.csv --present-family a,b,c
refuses 1 "washing.csv: line 2, column machine: 'p1' is no machine" painted.csv \
    --machine-columns p2 --changeovers washing.csv
refuses 1 'limit on total time' painted.csv --changeover-time 300000000000000000
refuses 2 'would overwrite the input' painted.csv --changeovers washing.csv --gantt washing.csv
refuses 2 'would overwrite the input' painted.csv --changeovers washing.csv --export-lp washing.csv
run 0 "$root/examples/data/paint-shop.csv" --changeovers "$root/examples/data/paint-shop-washing.csv" \
    --present-family ochre
holds out 'E + T = 3, proven optimal'

# Writing.
run 0 "$root/examples/data/workshop.csv" --gantt chart.svg
holds out 'E + T = 13, proven optimal'
cmp -s chart.svg "$root/docs/chart.svg" || fail 'docs/chart.svg differs'

# The manual's samples, but for the lines that leave something out.
for block in 1 2; do
    latest="sample $block of docs/command-line.md"
    awk -v language=text -v wanted=$block -f "$root/tests/docs/block.awk" "$root/docs/command-line.md" >sample
    # shellcheck disable=SC2046 # a list of words
    (cd "$root" && "$program" $(sed -n 's/^\$ etmax-solve//p' "$folder/sample")) >out 2>err
    if [ ! -s out ] || sed '1d; /\.\.\./d' sample | grep -vxFf out; then fail 'it shows other lines'; fi
done
run 0 "$root/examples/data/workshop.csv" --csv
mv out plan.csv
run 0 plan.csv --evaluate
holds out 'E + T = 13 for the given order'
run 0 hard.csv --csv --node-limit 0
holds err 'not proven optimal'
run 0 two.csv --export-lp shop.lp
holds shop.lp Minimize
empty out
run 0 two.csv --gantt -
holds out '<svg'
run 1 two.csv --gantt no/such/folder.svg
holds err 'no/such/folder.svg: cannot write'
holds out 'proven optimal'
refuses 2 'would overwrite the input' two.csv --gantt ./two.csv
# shellcheck disable=SC2094 # that is the mistake
refuses 2 'would overwrite the input' - --gantt two.csv <two.csv
ln -s /dev/stdout link.svg
for path in /dev/stdout /dev/fd/1 link.svg log; do
    latest="a chart to $path, which is redirected"
    { echo before && "$program" two.csv --gantt "$path" 2>err && echo after; } >log
    [ "$(grep -o '^before\|</svg>\|^No waiting\|^after' log | xargs)" = 'before </svg> No waiting after' ] ||
        fail 'a part is lost'
done
latest='a reader that leaves'
awk 'BEGIN { print "p1,due"; for (i = 0; i < 20000; i++) print 1 "," i }' >long.csv
env --default-signal=PIPE "$program" long.csv --evaluate 2>err | head -n 1 >out
empty err
latest='a chart past the file size limit'
cp chart.svg before.svg
(ulimit -f 2 && "$program" two.csv --gantt chart.svg >out 2>err) && fail 'exit status 0'
cmp -s chart.svg before.svg || fail 'the old chart changed'
latest='a closed standard output'
"$program" two.csv 2>err >&- && fail 'exit status 0'
holds err 'standard output: cannot write'

# Options that are wrong in themselves, and options that do not fit the file.
refuses 2 'no FILE given'
refuses 2 "unexpected argument 'more.csv'" two.csv more.csv
refuses 2 'did you mean --time-limit?' two.csv --timeout 1
refuses 2 'needs a value' two.csv --gantt --json
refuses 2 'takes no value' two.csv --json=1
refuses 2 'exclude each other' two.csv --json --csv
for option in --time-limit=-1 --time-limit=nan --time-limit=1s --node-limit=-1 --threads=0 \
    --node-limit=99999999999999999999 --gap=101 --algorithm=best --format=xls --instance=0 \
    --weights=0,0 --weights=1 --weights=1.5,1 --due=1,5 --due=soon --ready=1,,2 --ready=-1,0 \
    --fix='"A' --due-column=a,b --changeover-time=-1 --changeover-time=1,2; do
    refuses 2 "${option%%=*}" two.csv "$option"
done
refuses 1 '3 ready times given for 2 machines' two.csv --ready 1,2,3
refuses 1 "'Z'" two.csv --fix Z
refuses 1 'listed twice' two.csv --fix A,A
refuses 1 'lists 1 of the 2 jobs' two.csv --start-from A
refuses 1 'limit on total time' two.csv --weights 1000000000000000000,1

# Dates, units, operations and encodings.
printf 'job,p (h),due\nA,4,8/3/2027 10:20\nB,6,9/3/2027\n' >dated.csv
printf 'job,where,at,qty,setup,time,due\nA,b,2,2,1,3,9\nA,a,1,2,0,1,9\n' >operations.csv
printf 'job,p,due\n\342\340\353,4,6\n\356\361\374,3,9\n' >cyrillic.csv
start='2027-03-05 08:00'
refuses 1 'give --start' dated.csv
refuses 1 '--date-order dmy' dated.csv --start "$start"
answers '"end_date": ["2027-03-09T11:00:00"]' dated.csv --start "$start" --date-order dmy --evaluate \
    --hours 'Mon-Fri 8-16' --holidays 2027-03-08 --ready 1
answers '"makespan": 630,' dated.csv --start "$start" --date-order dmy --ready '2027-03-05 08:30'
answers '"objective": 1, ' plain.csv --start "$start" --unit h --due '2027-03-05 12:00' --weights 1,0 --evaluate
refuses 2 '--hours needs --start' dated.csv --hours 8-16
refuses 2 '--hours: expected a dash' dated.csv --start "$start" --hours 8
refuses 2 "--start: 'today' is no date" dated.csv --start today
refuses 1 'this is no workbook' two.csv --sheet 1
run 0 operations.csv --stage-column where --step-column at --quantity-column qty --setup-columns setup --json
holds out '"machine_names": ["a", "b"]'
holds out '"end": [2, 9]'
answers '"sequence": ["вал", "ось"]' cyrillic.csv --encoding windows-1251
refuses 1 'line 2 is not in the encoding ascii' cyrillic.csv --encoding ascii
refuses 2 "'klingon' is unknown" cyrillic.csv --encoding klingon

# The help, the manual page and the reference name the same options.
run 0 --version
holds out 'etmax-solve 1.'
run 0 --help
holds out 'Examples:'
sed 's/\\-/-/g' "$root/docs/etmax-solve.1" >manual
sed -n 's/^  \(--[a-z-]*\).*/\1/p' out >options
while read -r option; do
    holds manual "$option"
    holds "$root/docs/command-line.md" "\`$option"
done <options

# Ctrl-C prints the best so far, and progress stays out of a pipe.
latest='an interrupted solve'
timeout --preserve-status -k 20 -s INT 1.5 "$program" hard.csv --json >out 2>err || fail "exit status $?"
holds out '"status": "cancelled"'
empty err
if script -qec true /dev/null >/dev/null 2>&1 </dev/null; then
    latest='a solve on a terminal'
    script -qec "'$program' hard.csv --time-limit 1.5 >/dev/null" /dev/null >out 2>err </dev/null
    holds out '  gap '
fi

[ "$failures" = 0 ]
