#include "io/read/changeovers/read_changeovers.h"

#include "io/read/changeovers/family_notes.h"
#include "io/read/changeovers/pair_list.h"
#include "io/read/changeovers/shape.h"
#include "io/read/changeovers/square.h"

etmax_code etmax_read_changeovers(const etmax_reading *reading, etmax_instance *instance) {
    etmax_shape shape = {0};
    etmax_table table = {0};
    etmax_sample sample = {0};
    etmax_draft draft = {0};

    etmax_code code = etmax_find_shape(reading, &shape, &draft.skipped);
    code = code ? code : etmax_open_table(&table, reading, &shape.grid);
    code = code ? code : etmax_sample_table(&sample, &table);
    code = code ? code : etmax_roles_init(&draft.roles, &table, &sample);
    code = code ? code : etmax_instance_copy(instance, &draft.instance, reading->error);
    if (!code) {
        code = shape.square ? etmax_read_square(&draft, &table) : etmax_read_pair_list(&draft);
    }
    code = code ? code : etmax_note_families(reading, &draft.families, instance);
    if (!code) {
        etmax_note_skipped(reading, &draft.skipped, "changeover");
        etmax_note_rounding(&draft.numbers, reading);
        etmax_instance former = *instance;
        *instance = *draft.instance;
        *draft.instance = former;
    }

    etmax_draft_release(&draft);
    etmax_sample_release(&sample);
    etmax_close_table(&table);
    return code;
}
