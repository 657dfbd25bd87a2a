#!/bin/sh
# Tests the C++ example from the outside: reschedule.sh PATH-TO-ETMAX-RESCHEDULE
set -eux

# Follows the day as the shop would. What a plan starts before the next event is done. No plan may start
# in the past or on a busy machine, and in the end every job but the cancelled one has run once.
check_day() {
    echo "$1" | awk '
        function run_until(now,    i) {
            for (i = 1; i <= rows && start[i] < now; i++) {
                runs[name[i]]++; saw = saw_end[i]; lathe = lathe_end[i]; done++
            }
            rows = 0
        }
        /^Minute/ { now = $2 + 0; run_until(now); plans++ }
        $2 !~ /^[0-9]+$/ { next }
        $2 < now || $2 < saw || $4 < lathe { wrong = 1 }
        $1 == "gear" && now >= 100 && ($3 - $2 != 40 || $6 != 300) { wrong = 1 }
        { name[++rows] = $1; start[rows] = $2; saw_end[rows] = $3; lathe_end[rows] = $5 }
        END {
            run_until(1e9)
            for (job in runs) wrong = wrong || runs[job] != 1 || job == "shaft"
            exit wrong || done != 9 || plans != 5
        }'
}

output=$("$1" 60000)
check_day "$output"
[ "$(echo "$output" | grep -c ': optimal, ')" = 5 ]
"$1" 2>&1 >/dev/null | grep -c 'best .*, bound .*: .*RUSH'

# Whether or not an immediate cancel comes in time, the plans hold.
output=$("$1" 0)
check_day "$output"
