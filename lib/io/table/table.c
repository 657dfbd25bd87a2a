/* Reading a table: the steps in order, the jobs' names, and checks on the whole. */
#include "io/table/table.h"

#include <string.h>

#include "io/table/name.h"
#include "io/table/read_table.h"
#include "support/alloc.h"

/* The years 2000 to 2099 in a spreadsheet's count of days, and written as YYYYMMDD. */
enum { FIRST_SERIAL = 36526, LAST_SERIAL = 73050, FIRST_STAMP = 20000101, LAST_STAMP = 20991231 };

/* Finds where an earlier job stands by going through the rows again. Returns its line, or with jobs
 * in columns its column. */
static size_t find_earlier(etmax_table *table, etmax_text name) {
    etmax_rewind(table);
    etmax_text text = name;
    while (etmax_next_record(table)) {
        text = etmax_cell_at(table, table->job).text;
        if (etmax_text_length(text) == etmax_text_length(name) &&
            memcmp(text.at, name.at, etmax_text_length(name)) == 0) {
            break;
        }
    }
    return table->transposed ? table->record.number : etmax_line_of(table->reading, text.at);
}

static etmax_code refuse_repeated(etmax_table *table, etmax_text name) {
    size_t later =
        table->transposed ? table->record.number : etmax_line_of(table->reading, name.at);
    size_t earlier = find_earlier(table, name);
    return etmax_refuse(table->reading, ETMAX_REMEDY_COLUMNS,
                        "a job name is repeated: %s %s %zu and %zu; each job needs its own "
                        "name, and one %s with its times on all machines",
                        etmax_excerpt_of(name).text, table->transposed ? "in columns" : "on lines",
                        earlier, later, table->transposed ? "column" : "row");
}

static etmax_code read_name(etmax_table *table) {
    etmax_cell cell = etmax_cell_at(table, table->job);
    size_t length = etmax_text_length(cell.text);
    if (length == 0) {
        return etmax_refuse(table->reading, ETMAX_REMEDY_COLUMNS,
                            "%s: the cell is empty; name every job, or leave the column out",
                            etmax_place_of(table, table->job).text);
    }
    int32_t index = ETMAX_NAMES_NO_MEMORY;
    if (etmax_is_plain_name(cell)) {
        index = etmax_names_add(&table->builder.names, cell.text.at, length);
    } else {
        char *name = etmax_alloc(length, 1);
        if (name) {
            index = etmax_names_add(&table->builder.names, name, etmax_unescape_name(cell, name));
        }
        free(name);
    }
    if (index == ETMAX_NAMES_NO_MEMORY) {
        return etmax_fail_memory(table->reading->error);
    }
    return (size_t)index == table->jobs ? ETMAX_OK : refuse_repeated(table, cell.text);
}

static etmax_code read_job(etmax_table *table) {
    etmax_builder *builder = &table->builder;
    etmax_code code =
        etmax_check_size(table->jobs + 1, table->machine_count, table->reading->error);
    for (size_t machine = 0; !code && machine < table->machine_count; machine++) {
        code = etmax_read_value(table, table->machines[machine], &builder->time);
    }
    if (!code && !table->reading->reader->skip_due) {
        code = etmax_read_value(table, table->due, &builder->per_job[ETMAX_COLUMN_DUE]);
    }
    if (!code && table->release != ETMAX_NO_COLUMN) {
        code = etmax_read_value(table, table->release, &builder->per_job[ETMAX_COLUMN_RELEASE]);
    }
    if (!code && table->job != ETMAX_NO_COLUMN) {
        code = read_name(table);
    }
    table->jobs++;
    return code;
}

static etmax_code read_jobs(etmax_table *table) {
    etmax_code code = etmax_check_size(0, table->machine_count, table->reading->error);
    for (const etmax_column *column = table->columns;
         !code && column < table->columns + table->width; column++) {
        if (column->role != ETMAX_COLUMN_IGNORED && column->role != ETMAX_COLUMN_JOB) {
            code = etmax_adopt_unit(table, column, column->heading.unit);
        }
    }
    while (!code && etmax_next_record(table)) {
        etmax_text name = etmax_cell_at(table, table->job).text;
        etmax_names_prefetch(&table->builder.names, name.at, etmax_text_length(name));
        bool is_job = false;
        code = etmax_screen_row(table, &is_job);
        code = code || !is_job ? code : read_job(table);
    }
    return code;
}

/* A date that lost its format is a valid number, but far beyond the end of any schedule. */
static void note_serial_dates(const etmax_table *table) {
    const etmax_builder *builder = &table->builder;
    int64_t one = 1;
    (void)etmax_scale_up(&one, builder->decimals);
    bool dates = builder->per_job[ETMAX_COLUMN_DUE].count > 0;
    for (size_t job = 0; dates && job < builder->per_job[ETMAX_COLUMN_DUE].count; job++) {
        int64_t due = builder->per_job[ETMAX_COLUMN_DUE].values[job] / one;
        dates = ((due >= FIRST_SERIAL && due <= LAST_SERIAL) ||
                 (due >= FIRST_STAMP && due <= LAST_STAMP)) &&
                builder->total_time / one < due / 2;
    }
    if (dates) {
        etmax_note(table->reading->reader,
                   "the due dates look like calendar dates written as numbers, but were taken as "
                   "times from the schedule's start");
    }
}

static void note_layout(const etmax_table *table) {
    etmax_reader *reader = table->reading->reader;
    if (table->transposed && reader->layout == ETMAX_LAYOUT_AUTO) {
        etmax_note(reader, "took each column as a job");
    }
    if (table->skipped > 0) {
        etmax_note(reader, "skipped %zu row%s without a job, %son line %zu: '%s'", table->skipped,
                   table->skipped == 1 ? "" : "s", table->skipped == 1 ? "" : "the first ",
                   etmax_line_of(table->reading, table->first_skipped.at),
                   etmax_excerpt_of(table->first_skipped).text);
    }
}

etmax_code etmax_read_table(const etmax_reading *reading, etmax_instance **instance) {
    etmax_table table = {.reading = reading,
                         .mark = reading->reader->decimal_mark,
                         .builder = {.decimals = reading->reader->min_decimals}};
    etmax_text body;
    etmax_code code = etmax_find_header(&table, &body);
    code = code ? code : etmax_open_records(&table, body);
    if (!code) {
        etmax_survey(&table);
        code = etmax_assign_roles(&table);
    }
    code = code ? code : read_jobs(&table);
    code = code ? code : etmax_check_last_job(&table);
    if (!code) {
        note_layout(&table);
        note_serial_dates(&table);
        code = etmax_builder_finish(&table.builder, reading, table.machine_count, instance);
    }
    etmax_builder_release(&table.builder);
    free(table.cursors);
    free(table.record.cells);
    free(table.columns);
    free(table.machines);
    return code;
}
