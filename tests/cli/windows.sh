#!/bin/sh
# Tests what is special to the programs on Windows, under Wine: windows.sh PATH-TO-ETMAX-SOLVE.EXE
set -u
# shellcheck source=tests/cli/checks.sh
. "$(dirname "$0")/checks.sh"
export LC_ALL=C.UTF-8
windows_program=$program
generator=$(dirname "$program")/etmax-generate.exe
under_wine() { wine "$windows_program" "$@"; }
program=under_wine

printf 'job,p1,p2,due\nвал,4,6,12\n軸,5,2,20\n' >'заказы 注文.csv'
cp 'заказы 注文.csv' in.csv
cp in.csv before.csv
answers '"sequence": ["軸", "вал"]' 'заказы 注文.csv' --fix 軸 --gantt 'план 計画.svg'
holds 'план 計画.svg' '</svg>'
answers '"optimal"' - --gantt 'план 計画.svg' <in.csv
holds 'план 計画.svg' 'optimal'
refuses 1 'нет.csv: cannot open' нет.csv
answers '"optimal"' in.csv --gantt NUL
run 0 in.csv --export-lp nul

ln in.csv linked.csv
for path in ./in.csv '.\IN.CSV' "Z:$PWD/in.csv" linked.csv; do
    refuses 2 'would overwrite the input' in.csv --gantt "$path"
done
cmp -s in.csv before.csv || fail 'the input changed'
run 0 in.csv --gantt out
holds out '</svg>'
holds out 'No waiting'

latest='etmax-generate with paths outside the code page'
wine "$generator" --jobs 6 --families 2 --changeover-times 1,5 --changeover-file мойка.csv --output 仕事.csv >out 2>err ||
    fail "exit status $?"
run 0 仕事.csv --changeovers мойка.csv
[ -z "$(find . -name '.etmax-*')" ] || fail 'a temporary file is left'

[ "$failures" = 0 ]
