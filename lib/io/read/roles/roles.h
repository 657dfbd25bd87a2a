/* The roles that a column can have, and which column of a table has which. */
#ifndef ETMAX_IO_READ_ROLES_ROLES_H
#define ETMAX_IO_READ_ROLES_ROLES_H

#include "io/read/table/sample.h"

/* How the columns of one role are found and read. */
typedef struct etmax_role_traits {
    /* For a value column: the only one of its role, with a cell for each job. */
    const char *contents;       /* for messages; NULL for the other roles */
    etmax_heading_kind heading; /* left out if the column must be named */
    /* A less sure heading, taken with a note if no column has the first. May be left out. */
    etmax_heading_kind fallback;
    /* A heading of due dates with this hint is taken, with a note, beside one without. */
    etmax_hint beside_due;
    bool fallback_needs_numbers; /* as "Ready" may stand over yes and no */

    /* For machines too. */
    bool numeric; /* its cells are read as numbers */
    bool dated;   /* they may be dates */
    bool may_be_negative;
    bool optional;        /* a blank cell or a dash leaves the job without the rule */
    etmax_edge edge;      /* of the day, for a date without a time */
    const char *factor;   /* what the numbers are, if they are no times */
    const char *if_blank; /* the advice that refuses a blank cell; NULL if that is 0 or optional */
} etmax_role_traits;

/* By role. Value columns are chosen and read in this order. */
extern const etmax_role_traits etmax_traits[ETMAX_ROLES];

typedef struct etmax_column_use {
    etmax_column_role role;
    bool named;              /* the caller gave it its role */
    etmax_heading_kind kind; /* its heading's, unless the choice of other columns ruled that out */
} etmax_column_use;

typedef struct etmax_roles {
    const etmax_table *table;
    const etmax_sample *sample;
    etmax_column_use *columns;
    /* For the names and each value column: its index, or ETMAX_NO_COLUMN. Due dates that the caller
     * skips keep their entry here, but their column loses the role. The column of names may be that
     * of the families too, and that of the stages may be that of the steps. */
    size_t column_of[ETMAX_ROLES];
    size_t *machines; /* their columns, first machine first */
    size_t machine_count;
    size_t *setups; /* none, or one for each of those */
    size_t setup_count;
} etmax_roles;

/* Starts with every column ignored. Needs etmax_roles_release(), also when it fails. */
etmax_code etmax_roles_init(etmax_roles *roles, const etmax_table *table,
                            const etmax_sample *sample);

void etmax_roles_release(etmax_roles *roles);

/* A machine goes after those that there are. */
void etmax_give_role(etmax_roles *roles, size_t column, etmax_column_role role);

/* The column that tells an operation's machine, or ETMAX_NO_COLUMN. */
static inline size_t etmax_stage_column(const etmax_roles *roles) {
    size_t stage = roles->column_of[ETMAX_COLUMN_STAGE];
    return stage != ETMAX_NO_COLUMN ? stage : roles->column_of[ETMAX_COLUMN_STEP];
}

/* Whether a row is an operation, and not a whole job. One column then has all the times. */
static inline bool etmax_has_operation_rows(const etmax_roles *roles) {
    return etmax_stage_column(roles) != ETMAX_NO_COLUMN;
}

/* Whether neither the caller nor an earlier choice has spoken for a column. */
static inline bool etmax_is_free(const etmax_roles *roles, size_t column) {
    return !roles->columns[column].named && roles->columns[column].role == ETMAX_COLUMN_IGNORED;
}

static inline const etmax_role_traits *etmax_traits_at(const etmax_roles *roles, size_t column) {
    return &etmax_traits[roles->columns[column].role];
}

/* Whether every job must have a number in a column. */
static inline bool etmax_is_required(const etmax_roles *roles, size_t column) {
    return etmax_traits_at(roles, column)->if_blank != NULL;
}

#endif
