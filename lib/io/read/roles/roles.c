#include "io/read/roles/roles.h"

#include "support/alloc.h"

const etmax_role_traits etmax_traits[ETMAX_ROLES] = {
    [ETMAX_COLUMN_MACHINE] = {.numeric = true,
                              .if_blank = "write the time. With 0 the job still queues at this "
                                          "machine: skipping one is not modelled"},
    [ETMAX_COLUMN_DUE] = {.numeric = true,
                          .dated = true,
                          .edge = ETMAX_EDGE_END,
                          .may_be_negative = true,
                          .if_blank = "every job needs a due date",
                          .contents = "due dates",
                          .heading = ETMAX_HEADING_DUE,
                          .fallback = ETMAX_HEADING_PERHAPS_DUE},
    [ETMAX_COLUMN_RELEASE] = {.numeric = true,
                              .dated = true,
                              .contents = "release times",
                              .heading = ETMAX_HEADING_RELEASE,
                              .fallback = ETMAX_HEADING_PERHAPS_RELEASE,
                              .fallback_needs_numbers = true},
    [ETMAX_COLUMN_DUE_FROM] = {.numeric = true,
                               .dated = true,
                               .may_be_negative = true,
                               .optional = true,
                               .contents = "starts of the due windows",
                               .heading = ETMAX_HEADING_DUE_FROM,
                               .beside_due = ETMAX_HINT_DUE_FROM},
    [ETMAX_COLUMN_WEIGHT] = {.numeric = true,
                             .factor = "weight",
                             .optional = true,
                             .contents = "weights"},
    [ETMAX_COLUMN_EARLY_WEIGHT] = {.numeric = true,
                                   .factor = "weight",
                                   .optional = true,
                                   .contents = "weights of earliness",
                                   .heading = ETMAX_HEADING_EARLY_WEIGHT},
    [ETMAX_COLUMN_LATE_WEIGHT] = {.numeric = true,
                                  .factor = "weight",
                                  .optional = true,
                                  .contents = "weights of tardiness",
                                  .heading = ETMAX_HEADING_LATE_WEIGHT},
    [ETMAX_COLUMN_DEADLINE] = {.numeric = true,
                               .dated = true,
                               .edge = ETMAX_EDGE_END,
                               .may_be_negative = true,
                               .optional = true,
                               .contents = "hard deadlines",
                               .heading = ETMAX_HEADING_DEADLINE,
                               .beside_due = ETMAX_HINT_DEADLINE},
    [ETMAX_COLUMN_FAMILY] = {.contents = "families", .heading = ETMAX_HEADING_FAMILY},
    [ETMAX_COLUMN_QUANTITY] = {.numeric = true,
                               .factor = "quantity",
                               .if_blank = "every job needs a quantity"},
    [ETMAX_COLUMN_SETUP] = {.numeric = true},
};

etmax_code etmax_roles_init(etmax_roles *roles, const etmax_table *table,
                            const etmax_sample *sample) {
    *roles = (etmax_roles){.table = table, .sample = sample};
    roles->columns = etmax_alloc(table->width, sizeof *roles->columns);
    roles->machines = etmax_alloc(table->width, sizeof *roles->machines);
    roles->setups = etmax_alloc(table->width, sizeof *roles->setups);
    if (!roles->columns || !roles->machines || !roles->setups) {
        return etmax_fail_memory(table->reading->error);
    }
    for (size_t i = 0; i < table->width; i++) {
        roles->columns[i] = (etmax_column_use){.role = ETMAX_COLUMN_IGNORED,
                                               .kind = table->columns[i].heading.kind};
    }
    for (size_t role = 0; role < ETMAX_ROLES; role++) {
        roles->column_of[role] = ETMAX_NO_COLUMN;
    }
    return ETMAX_OK;
}

void etmax_roles_release(etmax_roles *roles) {
    free(roles->columns);
    free(roles->machines);
    free(roles->setups);
}

void etmax_give_role(etmax_roles *roles, size_t column, etmax_column_role role) {
    roles->columns[column].role = role;
    if (role == ETMAX_COLUMN_MACHINE) {
        roles->machines[roles->machine_count++] = column;
    } else if (role == ETMAX_COLUMN_SETUP) {
        roles->setups[roles->setup_count++] = column;
    } else if (role != ETMAX_COLUMN_IGNORED) {
        roles->column_of[role] = column;
    }
}
