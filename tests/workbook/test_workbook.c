/* The cells of workbooks as CSV. tests/cli has workbooks that real programs wrote. */
#include <stdlib.h>
#include <string.h>

#include "../../examples/workbook/workbook.h"
#include "support/reading.h"
#include "workbook/pack.h"

static void check_csv(packed file, const char *expected) {
    workbook_error error = {""};
    workbook *book = workbook_open(file.bytes, file.length, &error);
    free(file.bytes);
    assert_string_equal(error.message, "");
    size_t length = 0;
    char *csv = workbook_sheet_as_csv(book, 0, '.', &length, &error);
    assert_string_equal(csv, expected);
    assert_int_equal(length, strlen(expected));
    free(csv);
    workbook_free(book);
}

static void check_refusal(packed file, const char *part) {
    workbook_error error = {""};
    workbook *book = workbook_open(file.bytes, file.length, &error);
    assert_contains(error.message, part);
    assert_null(book);
    free(file.bytes);
}

static void each_type_of_cell_gives_its_value(void **state) {
    (void)state;
    check_csv(
        pack_xlsx((xlsx_parts){
            .strings =
                "<si><t>12\" "
                "pipe</t></si><si><r><t>a</t></r><r><t>,b&#10;c</t></r><rPh><t>x</t></rPh></si>",
            .sheet = "<row r='2'><c r='B2' t='s'><v>1</v></c><c t='s'><v>0</v></c><c "
                     "t='inlineStr'><is><t># 1</t></is></c></row>"
                     "<x:row><x:c><x:f>1+1</x:f><x:v>2</x:v></x:c><c/><c "
                     "t='str'><f>A1</f><v>ab</v></c><c t='b'><v>1</v></c></x:row>"
                     "<row><c><f>A1</f></c><c t='e'><v>#REF!</v></c><c><f>1-1</f><v>0</v></c><c "
                     "t='d'><v>2027-03-08T10:00:00</v></c></row>",
        }),
        "\n,\"a,b c\",\"12\"\" pipe\",\"# "
        "1\"\n2,,\"ab\",\"TRUE\"\n\"#NO-RESULT\",\"#NO-RESULT\",0,\"2027-03-08T10:00:00\"\n");
    check_csv(pack_xlsx((xlsx_parts){.sheet = "<row><c><f>A2</f><v>0</v></c><c><v>0</v></c></row>",
                                     .settings = "<calcPr fullCalcOnLoad='1'/>"}),
              "\"#NO-RESULT\",0\n");
}

static void a_number_is_read_under_its_format(void **state) {
    (void)state;
    static const char *const cases[][4] = {
        {"14", "", "46454", "2027-03-08"},
        {"14", "", "46454.5", "2027-03-08 12:00:00"},
        {"14", "", "59", "1900-02-28"},
        {"14", "", "61", "1900-03-01"},
        {"22", "", "46454", "2027-03-08 00:00:00"},
        {"22", "", "46447.83333333333", "2027-03-01 20:00:00"},
        {"20", "", "6.25E-2", "1:30:00"},
        {"20", "", "46454.25", "2027-03-08 06:00:00"},
        {"46", "", "1.0833333333333333", "26:00:00"},
        {"9", "", "0.93", "93%"},
        {"2", "", "46454", "46454"},
        {"164", "[$-407]d\\. mmmm yyyy;@", "46454", "2027-03-08"},
        {"164", "mm:ss.0", "1.7361111111111111E-5", "0:00:01.500"},
        {"164", "[mm]", "0.0625", "1:30:00"},
        {"164", "d hh:mm", "1.25", "30:00:00"},
        {"164", "[Red]0.0\\ \"days\"", "1.5", "1.5 days"},
        {"164", "0 \"pcs\"", "40", "40"},
        {"164", "General", "46454", "46454"},
        {"164", "0.00E+00", "1.5", "1.5"},
        {"164", "_-* #,##0_m", "1200", "1200"},
        {"164", "00000", "42", "00042"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        char styles[256];
        char sheet[128];
        char expected[64];
        (void)snprintf(styles, sizeof styles,
                       "<numFmts><numFmt numFmtId='164' "
                       "formatCode='%s'/></numFmts><cellStyleXfs><xf/></cellStyleXfs><cellXfs><xf/"
                       "><xf numFmtId='%s'/></cellXfs>",
                       cases[i][1], cases[i][0]);
        (void)snprintf(sheet, sizeof sheet, "<row><c s='1'><v>%s</v></c></row>", cases[i][2]);
        (void)snprintf(expected, sizeof expected, "%s\n", cases[i][3]);
        check_csv(pack_xlsx((xlsx_parts){.sheet = sheet, .styles = styles}), expected);
    }
    check_csv(pack_xlsx((xlsx_parts){.sheet = "<row><c><v>44992</v></c></row>",
                                     .styles = "<cellXfs><xf numFmtId='14'/></cellXfs>",
                                     .settings = "<workbookPr date1904='true'/>"}),
              "2027-03-08\n");
}

static void a_cell_that_is_merged_downwards_counts_in_each_row(void **state) {
    (void)state;
    check_csv(
        pack_xlsx((xlsx_parts){
            .sheet =
                "<row><c><v>1</v></c><c><v>2</v></c></row><row><c><v>9</v></c><c><v>3</v></c></row>"
                "<row><c/><c><v>4</v></c></row><row><c><v>5</v></c></row><row><c/><c><v>6</v></c></"
                "row>"
                "<mergeCell ref='A4:B4'/><mergeCell ref='A1:A3'/><mergeCell ref='F1:F9'/>"}),
        "1,2\n1,3\n1,4\n5,\n,6\n");
}

static void ods_cells_repeat_and_keep_their_values(void **state) {
    (void)state;
    check_csv(
        pack_ods("<t:table t:name='A'><t:table-row t:number-rows-repeated='2'>"
                 "<t:table-cell o:value-type='float' o:value='1.25' "
                 "t:number-columns-repeated='2'><p>1,3 min</p></t:table-cell>"
                 "<t:table-cell "
                 "t:number-columns-repeated='16000'/></t:table-row><t:table-row/><t:table-row>"
                 "<t:table-cell "
                 "o:value-type='string'><o:annotation><p>no</p></o:annotation><p>a<s/><span>b</"
                 "span></p><p>c</p></t:table-cell>"
                 "<t:table-cell o:value-type='time' "
                 "o:time-value='PT26H30M00S'/></t:table-row><t:table-row>"
                 "<t:table-cell o:value-type='date' o:date-value='2027-03-08'><p>08.03.27 "
                 "00:00</p></t:table-cell>"
                 "<t:table-cell o:value-type='string' "
                 "c:value-type='error'><p>Err:502</p></t:table-cell></t:table-row>"
                 "<t:table-row "
                 "t:number-rows-repeated='1048000'><t:table-cell/></t:table-row></t:table>"),
        "1.25 min,1.25 min\n1.25 min,1.25 min\n\n\"a b c\",\"26:30:00\"\n\"2027-03-08 "
        "00:00\",\"#NO-RESULT\"\n");
}

/* The first part's size, in the archive's directory. */
static packed claiming_a_gigabyte(packed file) {
    char *entry = file.bytes;
    while (memcmp(entry, "PK\1\2", 4) != 0) {
        entry++;
    }
    entry[27] = 0x40;
    return file;
}

static void what_is_damaged_or_too_large_is_refused(void **state) {
    (void)state;
    check_refusal(
        pack_xlsx((xlsx_parts){.prolog = "<!DOCTYPE a [<!ENTITY b 'c'>]>", .sheet = "&b;"}),
        "entities are not expanded");
    check_refusal(claiming_a_gigabyte(pack_xlsx((xlsx_parts){.sheet = "<row>"})),
                  "more than the limit of 512 MiB");
    check_refusal(pack_xlsx((xlsx_parts){.sheet = "<row>"}),
                  "damaged workbook (xl/one.xml: mismatched tag)");
    check_refusal(pack_xlsx((xlsx_parts){.sheet = "<c t='s'><v>0</v></c>"}),
                  "a string that the workbook lacks");
    check_refusal(pack_xlsx((xlsx_parts){.sheet = "<c r='B1'><v>1</v></c><c r='A1'><v>1</v></c>"}),
                  "out of order in row 1");
    check_refusal(pack_xlsx((xlsx_parts){.sheet = "<c r='ZZZZ1'><v>1</v></c>"}), "past row");
    check_refusal(pack_ods(""), "another kind of zip archive");
    check_refusal(
        pack_ods("<table><table-row number-rows-repeated='9000000'><table-cell "
                 "number-columns-repeated='9000'><p>a</p></table-cell></table-row></table>"),
        "past the limit of 33554432 cells");
    packed cut = pack_ods("<table/>");
    cut.length -= 30;
    check_refusal(cut, "this is a damaged workbook");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_type_of_cell_gives_its_value),
        cmocka_unit_test(a_number_is_read_under_its_format),
        cmocka_unit_test(a_cell_that_is_merged_downwards_counts_in_each_row),
        cmocka_unit_test(ods_cells_repeat_and_keep_their_values),
        cmocka_unit_test(what_is_damaged_or_too_large_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
