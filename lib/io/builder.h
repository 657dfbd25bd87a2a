/* Collecting numbers with any decimal places into an instance, in one pass. */
#ifndef ETMAX_IO_BUILDER_H
#define ETMAX_IO_BUILDER_H

#include "io/number.h"
#include "io/reader.h"
#include "model/instance.h"

/* An array that grows as values arrive, so that no size needs to be trusted. */
typedef struct etmax_series {
    int64_t *values;
    size_t count;
    size_t capacity;
} etmax_series;

/* All values count units of 10^-decimals. Start it zeroed, but for the decimals. */
typedef struct etmax_builder {
    etmax_series time; /* job by job */
    /* By the role of a column, such as the due dates: a value for each job, or none for all 0. */
    etmax_series per_job[ETMAX_ROLES];
    etmax_names names;
    int decimals;
    int64_t total_time;
    size_t rounded;           /* how many numbers were rounded */
    etmax_text first_rounded; /* in the reading's text */
} etmax_builder;

/* Appends to one of the builder's series; if the number has more decimals than the rest, those are
 * rescaled. Fails with ETMAX_ERROR_OVERFLOW or ETMAX_ERROR_MEMORY, without a message. */
etmax_code etmax_builder_add(etmax_builder *builder, etmax_series *series, etmax_number number);

void etmax_builder_count_rounding(etmax_builder *builder, etmax_text original);

/* The end of a message about a number that is too large. */
const char *etmax_too_large(const etmax_builder *builder, etmax_number number);

/* Moves the values into a new instance, and notes any rounding. */
etmax_code etmax_builder_finish(etmax_builder *builder, const etmax_reading *reading,
                                size_t machines, etmax_instance **instance);

void etmax_builder_release(etmax_builder *builder);

#endif
