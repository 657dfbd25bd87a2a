#!/bin/sh
# Tests etmax-experiment from the outside: experiment.sh PATH-TO-ETMAX-EXPERIMENT
set -eux

for algorithm in auto paper; do
    output=$("$1" --algorithm $algorithm --max-jobs 10 --instances 2 --time-limit 60)
    [ "$(echo "$output" | grep -cE '^ +(4|5|6|10|all)( +100% +100% +[0-9.]+){2}$')" = 10 ]
    echo "$output" | grep "^Algorithm $algorithm proved 32 of 32 instances"
done

# Without time nothing is proven, beside the share that the paper reports for all 380.
"$1" --time-limit 0 --instances 1 | grep 'proved 0 of 38 instances (0%).*published: 8[23]%'

"$1" --algorithm best 2>/dev/null && status=0 || status=$?
[ "$status" = 2 ]
