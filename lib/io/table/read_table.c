#include "io/table/read_table.h"

#include <string.h>

#include "io/build_rules.h"
#include "io/table/checks.h"
#include "io/table/choose_roles.h"
#include "io/table/header.h"
#include "io/table/jobs.h"
#include "io/table/similar_families.h"
#include "support/alloc.h"

static void note_layout(const etmax_reading *reading, const etmax_grid *grid) {
    if (grid->transposed && reading->reader->layout == ETMAX_LAYOUT_AUTO) {
        etmax_note(reading->reader, "took each column as a job");
    }
}

static etmax_code copy_machine_titles(const etmax_roles *roles, etmax_column_names *titles) {
    const etmax_column *columns = roles->table->columns;
    size_t count = roles->machine_count;
    size_t size = count * sizeof(char *);
    for (size_t machine = 0; machine < count; machine++) {
        size += etmax_text_length(columns[roles->machines[machine]].title) + 1;
    }
    char **names = etmax_alloc_zeroed(size / sizeof *names + 1, sizeof *names);
    if (!names) {
        return etmax_fail_memory(roles->table->reading->error);
    }
    char *text = (char *)(names + count);
    for (size_t machine = 0; machine < count; machine++) {
        etmax_text title = columns[roles->machines[machine]].title;
        names[machine] = memcpy(text, title.at, etmax_text_length(title));
        text += etmax_text_length(title) + 1;
    }
    *titles = (etmax_column_names){names, count};
    return ETMAX_OK;
}

etmax_code etmax_read_table(const etmax_reading *reading, etmax_instance **instance) {
    etmax_grid grid = {0};
    etmax_skipped skipped = {0};
    etmax_table table = {0};
    etmax_sample sample = {0};
    etmax_roles roles = {0};
    etmax_shop_words shop = {0};
    etmax_builder builder = {.decimals = reading->reader->min_decimals};

    etmax_code code = etmax_find_header(reading, &grid, &skipped);
    code = code ? code : etmax_open_table(&table, reading, &grid);
    code = code ? code : etmax_sample_table(&sample, &table);
    code = code ? code : etmax_choose_roles(&roles, &table, &sample);
    code = code ? code : etmax_read_jobs(&roles, &builder, &skipped, &shop.unit);
    code = code ? code : etmax_check_last_job(reading, &builder, roles.machine_count);
    code = code ? code : etmax_note_similar_families(reading, &builder.families);
    code = code ? code : copy_machine_titles(&roles, &shop.machines);
    if (!code) {
        note_layout(reading, &grid);
        etmax_note_skipped(reading, &skipped, "job");
        etmax_note_serial_dates(reading, &builder);
        code = etmax_builder_finish(&builder, reading, roles.machine_count, instance);
    }
    code = code ? code : etmax_build_rules(&builder, reading, instance);
    if (code) {
        free(shop.machines.names);
    } else {
        etmax_remember_shop(reading->reader, shop);
    }

    etmax_builder_release(&builder);
    etmax_roles_release(&roles);
    etmax_sample_release(&sample);
    etmax_close_table(&table);
    return code;
}
