#!/bin/sh
# Tests etmax-solve on workbooks: tests/cli/workbooks.sh PATH-TO-ETMAX-SOLVE
#
# The files in workbooks/ hold one list, as the program in their name writes it: with dates and
# durations, merged cells, formulas, and a number with leading zeros. Those of openpyxl and
# LibreOffice also have a sheet of notes and a hidden list, and count their days from 1904.
set -u
# shellcheck source=tests/cli/checks.sh
. "$(dirname "$0")/checks.sh"
books=$root/tests/cli/workbooks
start='2027-03-05 08:00'

cat >expected <<'END'
job,p1 (min),p2 (min),due (min)
lid,240,360,5280
tray & bin,150,20,7350
007,180,1560,7350
END
for book in openpyxl.xlsx xlsxwriter.xlsx libreoffice.xlsx libreoffice.ods; do
    run 0 "$books/$book" --start "$start" --evaluate --csv
    cut -d , -f 1-4 out | cmp -s - expected || fail 'the jobs differ'
    run 0 - --start "$start" --sheet plan --decimal-mark comma --json <"$books/$book"
    holds out '"makespan": 2'
    holds out '"machine_names": ["Saw", "Paint"]'
    refuses 1 "sheet 'Plan': line" "$books/$book"
    holds err 'give --start'
done
answers '"sequence": ["x"]' "$books/libreoffice.ods" --sheet 3
refuses 1 "among 'Notes', 'Plan', 'Old'" "$books/openpyxl.xlsx" --sheet 4
refuses 1 "sheet 'Notes'" "$books/openpyxl.xlsx" --sheet Notes

# One of its two lists has a fault, which must not make the other the choice.
refuses 1 "the sheets 'Week 9', 'Week 10' each hold a table; choose one with --sheet" "$books/two-weeks.xlsx"
refuses 1 "line 2, column p: '#NO-RESULT' stands for a formula" "$books/two-weeks.xlsx" --sheet 'Week 10'
run 0 "$books/two-weeks.xlsx" --sheet 'Week 9'
holds err '1 row is hidden'
head -c 3000 "$books/two-weeks.xlsx" >cut.xlsx
refuses 1 'a damaged workbook' cut.xlsx

# The README's command gives the README's plan and chart.
mkdir -p build/examples examples
ln -s "$program" build/examples/etmax-solve
ln -s "$root/examples/data" examples/data
latest="the README's workbook"
sed -n '/^build.*orders.xlsx/,/[^\\]$/p' "$root/README.md" | sh >out 2>err || fail "exit status $?"
cmp -s plan.svg "$root/docs/plan.svg" || fail 'docs/plan.svg differs'
awk -v language=text -v wanted=1 -f "$root/tests/docs/block.awk" "$root/README.md" | grep -vxF ... >shown
if [ ! -s shown ] || grep -vxFf out shown; then fail 'the README shows other lines'; fi
refuses 1 "sheet 'Orders'" examples/data/orders.xlsx --start "$start" --changeovers examples/data/orders.xlsx --changeover-sheet Orders

[ "$failures" = 0 ]
