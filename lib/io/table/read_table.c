#include "io/table/read_table.h"

#include "io/table/checks.h"
#include "io/table/choose_roles.h"
#include "io/table/header.h"
#include "io/table/jobs.h"

static void note_layout(const etmax_reading *reading, const etmax_grid *grid) {
    if (grid->transposed && reading->reader->layout == ETMAX_LAYOUT_AUTO) {
        etmax_note(reading->reader, "took each column as a job");
    }
}

etmax_code etmax_read_table(const etmax_reading *reading, etmax_instance **instance) {
    etmax_grid grid = {0};
    etmax_skipped skipped = {0};
    etmax_table table = {0};
    etmax_sample sample = {0};
    etmax_roles roles = {0};
    etmax_builder builder = {.decimals = reading->reader->min_decimals};

    etmax_code code = etmax_find_header(reading, &grid, &skipped);
    code = code ? code : etmax_open_table(&table, reading, &grid);
    code = code ? code : etmax_sample_table(&sample, &table);
    code = code ? code : etmax_choose_roles(&roles, &table, &sample);
    code = code ? code : etmax_read_jobs(&roles, &builder, &skipped);
    code = code ? code : etmax_check_last_job(reading, &builder, roles.machine_count);
    if (!code) {
        note_layout(reading, &grid);
        etmax_note_skipped(reading, &skipped);
        etmax_note_serial_dates(reading, &builder);
        code = etmax_builder_finish(&builder, reading, roles.machine_count, instance);
    }

    etmax_builder_release(&builder);
    etmax_roles_release(&roles);
    etmax_sample_release(&sample);
    etmax_close_table(&table);
    return code;
}
