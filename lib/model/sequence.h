/* Job lists from the caller: checking them, and putting the fixed prefix first. */
#ifndef ETMAX_MODEL_SEQUENCE_H
#define ETMAX_MODEL_SEQUENCE_H

#include "model/instance.h"

typedef struct etmax_job_list {
    const char *role; /* for messages, such as "the warm start" */
    const size_t *jobs;
    size_t count;
} etmax_job_list;

/* Copies a list of distinct jobs below `limit` to a new array. The names, which may be NULL, serve
 * the messages. */
etmax_code etmax_import_jobs(etmax_job_list list, size_t limit, const etmax_names *names,
                             int32_t **jobs, etmax_error *error);

/* A new sequence: the fixed prefix, then the other jobs as they stand in `order`, or by index if
 * that is NULL. NULL when out of memory. */
int32_t *etmax_sequence_with_prefix(const etmax_instance *instance, const int32_t *order);

#endif
