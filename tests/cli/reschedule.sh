#!/bin/sh
# Tests the C++ example from the outside: reschedule.sh PATH-TO-ETMAX-RESCHEDULE
set -eux

# The second plan has all nine jobs, keeps those that had started, and starts no other in the past.
check_plans() {
    echo "$1" | awk '
        /^After/ { again = 1 }
        $2 !~ /^[0-9]+$/ { next }
        !again { start[$1] = $2; next }
        { jobs++; started = ($1 in start) && start[$1] < 90 }
        started != ($5 == "started") || (started ? $2 != start[$1] : $2 < 90) { wrong = 1 }
        END { exit wrong || jobs != 9 }'
}

output=$("$1" 60000)
check_plans "$output"
[ "$(echo "$output" | grep -c ': optimal, ')" = 2 ]
"$1" 2>&1 >/dev/null | grep -c 'best .*, bound '

# Whether or not an immediate cancel comes in time, the plans hold.
output=$("$1" 0)
check_plans "$output"
