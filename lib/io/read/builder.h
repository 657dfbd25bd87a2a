/* Collecting numbers with any decimal places into an instance, in one pass. */
#ifndef ETMAX_IO_READ_BUILDER_H
#define ETMAX_IO_READ_BUILDER_H

#include "io/read/reader.h"
#include "io/text/number.h"
#include "model/instance.h"

/* An array that grows as values arrive, so that no size needs to be trusted. */
typedef struct etmax_series {
    int64_t *values;
    size_t count;
    size_t capacity;
} etmax_series;

/* In a series, a cell that was left blank. No number comes near it. */
#define ETMAX_BLANK INT64_MIN

/* Times count units of 10^-decimals, and weights have decimals of their own. Start it zeroed, but
 * for the decimals. */
typedef struct etmax_builder {
    etmax_series time;        /* job by job */
    etmax_series changeovers; /* none, or for each machine a square with a row for each job */
    /* By the role of a column, such as the due dates: a value for each job, or none for the
     * default. A family is an index into `families`. */
    etmax_series per_job[ETMAX_ROLES];
    etmax_names names;
    etmax_names machine_names;
    etmax_names families;
    int64_t unit; /* of the times, in seconds; 0 if they stand as they were written */
    int decimals;
    int weight_decimals;
    int64_t total_time;
    size_t rounded;           /* how many numbers were rounded */
    etmax_text first_rounded; /* in the reading's text */
} etmax_builder;

/* Appends a value as it is. False when out of memory. */
bool etmax_append(etmax_series *series, int64_t value);

/* Appends a time to one of the builder's series; if it has more decimals than the rest, those are
 * rescaled. Fails with ETMAX_ERROR_OVERFLOW or ETMAX_ERROR_MEMORY, without a message. */
etmax_code etmax_builder_add(etmax_builder *builder, etmax_series *series, etmax_number number);

/* The same, but adds it to the last processing time. */
etmax_code etmax_builder_add_to_last(etmax_builder *builder, etmax_number number);

/* Turns a number of units of so many seconds into the builder's unit, which it must have. If that
 * takes a finer one, the times so far move to it. False on overflow. */
bool etmax_builder_convert(etmax_builder *builder, etmax_number *number, int64_t seconds);

/* The same as etmax_builder_add() for a weight. */
etmax_code etmax_builder_add_weight(etmax_builder *builder, etmax_series *series,
                                    etmax_number number);

void etmax_builder_count_rounding(etmax_builder *builder, etmax_text original);
void etmax_note_rounding(const etmax_builder *builder, const etmax_reading *reading);

/* The end of a message about a number that is too large. */
const char *etmax_too_large(const etmax_builder *builder, etmax_number number);

/* Moves the times, due dates, release times, names and unit into a new instance, with the reader's
 * calendar, and notes any rounding. etmax_build_rules() adds the rest. */
etmax_code etmax_builder_finish(etmax_builder *builder, const etmax_reading *reading,
                                size_t machines, etmax_instance **instance);

void etmax_builder_release(etmax_builder *builder);

#endif
