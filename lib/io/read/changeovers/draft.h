/* Setting the changeovers of a table in a copy of the instance, so that a failure changes nothing.
 */
#ifndef ETMAX_IO_READ_CHANGEOVERS_DRAFT_H
#define ETMAX_IO_READ_CHANGEOVERS_DRAFT_H

#include "io/read/table/skipped.h"
#include "io/read/values/values.h"

/* Start it zeroed, and give it its roles and its instance. Columns of times count as machines. */
typedef struct etmax_draft {
    etmax_roles roles;
    etmax_instance *instance;
    etmax_names families;  /* that the table names */
    etmax_names pairs;     /* a key for each that has a time */
    etmax_series offsets;  /* where in the text each of those times stands */
    etmax_builder numbers; /* only counts the rounding */
    etmax_values values;
    etmax_skipped skipped;
} etmax_draft;

void etmax_draft_release(etmax_draft *draft);

typedef etmax_code (*etmax_row_reader)(etmax_draft *draft, const etmax_record *record,
                                       void *context);

/* Once the columns have their roles: passes on each row that is no comment, title or total. */
etmax_code etmax_draft_rows(etmax_draft *draft, etmax_row_reader read_row, void *context);

/* The index among the draft's families of the one in a cell, which must not be blank. */
etmax_code etmax_draft_family(etmax_draft *draft, const etmax_record *record, size_t column,
                              int32_t *family);

typedef struct etmax_pair {
    size_t machine; /* or ETMAX_ALL_MACHINES */
    int32_t from;
    int32_t to;
} etmax_pair;

/* Gives a pair the time in a cell, unless the table has given it one before. */
etmax_code etmax_draft_time(etmax_draft *draft, etmax_pair pair, const etmax_record *record,
                            size_t column);

#endif
