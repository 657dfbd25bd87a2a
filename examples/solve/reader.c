#include "reader.h"

#include <stdlib.h>
#include <string.h>

static void name_columns(etmax_reader *reader, const cli_option *option, etmax_column_role role) {
    etmax_error error = ETMAX_ERROR_INIT;
    cli_list list = cli_split(option);
    if (etmax_reader_set_columns(reader, role, list.items, list.count, &error) != ETMAX_OK) {
        cli_fail_usage("%s: %s", option->name, error.message);
    }
    free(list.items);
}

static void set_calendar(etmax_reader *reader, const cli_option *options) {
    etmax_error error = ETMAX_ERROR_INIT;
    etmax_calendar *calendar = NULL;
    if (etmax_calendar_create(options[OPTION_START].value, options[OPTION_HOURS].value,
                              options[OPTION_HOLIDAYS].value, &calendar,
                              &error) == ETMAX_ERROR_FORMAT) {
        cli_fail_usage("--%s", error.message); /* it begins with the argument's name */
    }
    cli_check(error.code, NULL, &error);
    cli_check(etmax_reader_set_calendar(reader, calendar, &error), NULL, &error);
    etmax_calendar_free(calendar);
}

char decimal_mark(const cli_option *options) {
    static const char *const marks[] = {"auto", "point", "comma", NULL};
    static const char characters[] = {0, '.', ','};
    return characters[cli_choice(&options[OPTION_DECIMAL_MARK], marks)];
}

etmax_reader *make_reader(const cli_option *options) {
    static const char *const layouts[] = {"auto",     "table",       "transposed", "vallada",
                                          "taillard", "dd-taillard", NULL};
    static const char *const orders[] = {"auto", "dmy", "mdy", NULL};
    static const char *const units[] = {"auto", "s", "min", "h", NULL};
    cli_option format = options[OPTION_FORMAT];
    format.value = format.value && strcmp(format.value, "csv") == 0 ? "table" : format.value;
    etmax_layout layout = (etmax_layout)cli_choice(&format, layouts);
    char mark = decimal_mark(options);
    size_t index = (size_t)cli_unsigned(&options[OPTION_INSTANCE], 1, INT32_MAX, 1) - 1;
    etmax_date_order order = (etmax_date_order)cli_choice(&options[OPTION_DATE_ORDER], orders);
    etmax_unit unit = (etmax_unit)cli_choice(&options[OPTION_UNIT], units);
    bool common_due = options[OPTION_DUE].value != NULL;

    etmax_error error = ETMAX_ERROR_INIT;
    etmax_reader *reader = NULL;
    cli_check(etmax_reader_create(&reader, &error), NULL, &error);
    cli_check(etmax_reader_set_layout(reader, layout, &error), NULL, &error);
    cli_check(etmax_reader_set_decimal_mark(reader, mark, &error), NULL, &error);
    cli_check(etmax_reader_set_index(reader, index, &error), NULL, &error);
    cli_check(etmax_reader_set_date_order(reader, order, &error), NULL, &error);
    cli_check(etmax_reader_set_unit(reader, unit, &error), NULL, &error);
    cli_check(etmax_reader_set_skip_due(reader, common_due, &error), NULL, &error);
    for (int role = ETMAX_COLUMN_JOB; role <= ETMAX_COLUMN_STEP; role++) {
        name_columns(reader, &options[OPTION_JOB_COLUMN + role], (etmax_column_role)role);
    }
    if (options[OPTION_START].value) {
        set_calendar(reader, options);
    }
    return reader;
}

const char *advice(etmax_remedy remedy) {
    switch (remedy) {
    case ETMAX_REMEDY_LAYOUT:
        return " (--format sets the layout)";
    case ETMAX_REMEDY_COLUMNS:
        return " (--job-column, --machine-columns, --due-column and --ignore-columns name columns "
               "outright)";
    case ETMAX_REMEDY_DECIMAL_MARK:
        return " (give --decimal-mark point or --decimal-mark comma)";
    case ETMAX_REMEDY_SKIP_DUE:
        return " (--due D gives all jobs one due date, and --due 0 minimises the makespan; "
               "--due-column names a table's column)";
    case ETMAX_REMEDY_WEIGHT_COLUMN:
        return " (--weight-column C, if a greater number counts more)";
    case ETMAX_REMEDY_DEADLINE_COLUMN:
        return " (--deadline-column C)";
    case ETMAX_REMEDY_FAMILY_COLUMN:
        return " (--family-column C)";
    case ETMAX_REMEDY_QUANTITY_COLUMN:
        return " (--quantity-column C)";
    case ETMAX_REMEDY_SETUP_COLUMNS:
        return " (--setup-columns C,...)";
    case ETMAX_REMEDY_STEP_COLUMN:
        return " (--step-column C numbers the operations of a route, and --stage-column C names "
               "their machines)";
    case ETMAX_REMEDY_CALENDAR:
        return " (give --start '2027-03-05 08:00', and --hours unless the shop never closes)";
    case ETMAX_REMEDY_DATE_ORDER:
        return " (--date-order dmy or --date-order mdy)";
    case ETMAX_REMEDY_UNIT:
        return " (--unit s, min or h gives the unit of plain numbers)";
    case ETMAX_REMEDY_ENCODING:
        return " (or give --encoding, such as windows-1251)";
    default:
        return "";
    }
}

void report_read(const etmax_reader *reader, const char *source, const etmax_error *error) {
    for (size_t note = 0; etmax_reader_note(reader, note); note++) {
        cli_say("%s: note: %s%s", source, etmax_reader_note(reader, note),
                advice(etmax_reader_note_remedy(reader, note)));
    }
    if (error->code != ETMAX_OK) {
        cli_fail("%s: %s%s", source, error->message, advice(etmax_reader_remedy(reader)));
    }
}
