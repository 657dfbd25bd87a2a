#include "io/read/read_table.h"

#include "io/read/build_rules.h"
#include "io/read/roles/choose_roles.h"
#include "io/read/table/header.h"
#include "io/read/values/checks.h"
#include "io/read/values/jobs.h"
#include "io/read/values/similar_families.h"

static void note_layout(const etmax_table *table) {
    etmax_reader *reader = table->reading->reader;
    if (table->grid.transposed && reader->layout == ETMAX_LAYOUT_AUTO) {
        etmax_note(reader, "took each column as a job");
    } else if (table->grid.transposed && etmax_is_number(table->columns[table->width - 1].title)) {
        etmax_note(reader, "took the numbers in the first column as headings, not as a job");
    }
}

etmax_code etmax_read_table(const etmax_reading *reading, etmax_instance **instance) {
    etmax_grid grid = {0};
    etmax_skipped skipped = {0};
    etmax_table table = {0};
    etmax_sample sample = {0};
    etmax_roles roles = {0};
    etmax_table_summary summary = {0};
    etmax_builder builder = {.decimals = reading->reader->min_decimals};

    etmax_code code = etmax_find_header(reading, &grid, &skipped);
    code = code ? code : etmax_open_table(&table, reading, &grid);
    code = code ? code : etmax_sample_table(&sample, &table);
    code = code ? code : etmax_choose_roles(&roles, &table, &sample);
    code = code ? code : etmax_read_jobs(&roles, &builder, &skipped, &summary);
    code = code ? code : etmax_check_last_job(reading, &builder, summary.machines);
    code = code ? code : etmax_note_similar_families(reading, &builder.families);
    if (!code) {
        note_layout(&table);
        etmax_note_skipped(reading, &skipped, "job");
        etmax_note_serial_dates(reading, &builder);
        code = etmax_builder_finish(&builder, reading, summary.machines, instance);
    }
    code = code ? code : etmax_build_rules(&builder, reading, instance);
    if (!code) {
        reading->reader->jobs_units = summary.units;
    }

    etmax_builder_release(&builder);
    etmax_roles_release(&roles);
    etmax_sample_release(&sample);
    etmax_close_table(&table);
    return code;
}
