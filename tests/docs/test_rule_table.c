/* The tables of docs/architecture.md, whose path is the argument, say what lib/rules.def does. */
#include "support/check.h"

#include <stdio.h>
#include <string.h>

#include "bnb/coverage.h"
#include "bnb/solver.h"

static const char *path;

/* What a row has between its names and its third cell. */
static void write_cell(etmax_features covered, char cell[256]) {
    int length = snprintf(cell, 256, "|");
    for (int feature = 0; feature < ETMAX_FEATURE_COUNT; feature++) {
        if (!(covered >> feature & 1)) {
            length += snprintf(cell + length, (size_t)(256 - length), "%s %s",
                               length > 1 ? "," : "", etmax_feature_name(feature));
        }
    }
    (void)snprintf(cell + length, (size_t)(256 - length), " |");
}

static void check_row(etmax_coverage line) {
    char name[64];
    char cell[256];
    char row[2048];
    int rows = 0;
    (void)snprintf(name, sizeof name, "`%s`", line.name);
    write_cell(line.covered, cell);
    FILE *page = fopen(path, "r");
    assert_non_null(page);
    while (fgets(row, sizeof row, page)) {
        const char *second = row[0] == '|' ? strchr(row + 1, '|') : NULL;
        const char *found = strstr(row, name);
        rows += second && found && found < second && strncmp(second, cell, strlen(cell)) == 0;
    }
    assert_int_equal(fclose(page), 0);
    if (rows != 1) {
        fail_msg("%s needs one row with the cell: %s", name, cell);
    }
}

static void each_method_and_rule_has_a_row_with_the_features_that_it_lacks(void **state) {
    (void)state;
    for (int method = 0; method <= ETMAX_METHOD_PLAIN; method++) {
        check_row(etmax_method_list[method]);
    }
    for (int rule = 0; rule < ETMAX_RULE_COUNT; rule++) {
        check_row(etmax_rule_list[rule]);
    }
}

int main(int argc, char **argv) {
    path = argv[argc - 1];
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_method_and_rule_has_a_row_with_the_features_that_it_lacks)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
