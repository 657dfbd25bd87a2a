/* The two lists of an instance's arrays: those with an item for each job, and those that hold
 * times. Whatever treats all of them alike goes through here, so a new array is entered once. */
#ifndef ETMAX_MODEL_ARRAYS_H
#define ETMAX_MODEL_ARRAYS_H

#include "model/instance.h"

/* Gives a shallow copy arrays of its own. False when out of memory; free them in either case. */
bool etmax_duplicate_job_arrays(etmax_instance *copy);
void etmax_free_job_arrays(etmax_instance *instance);

/* False when out of memory. */
bool etmax_grow_job_arrays(etmax_instance *instance, size_t capacity);

/* The later jobs move up. */
void etmax_remove_from_job_arrays(etmax_instance *instance, size_t job);

typedef struct etmax_time_array {
    void *first;
    size_t count;
    size_t stride; /* in bytes */
} etmax_time_array;

enum { ETMAX_TIME_ARRAYS = 8 };

/* Every time and date of the instance, and ETMAX_NO_DEADLINE among the deadlines. The array of a
 * feature that it lacks is empty. */
void etmax_list_time_arrays(const etmax_instance *instance,
                            etmax_time_array arrays[ETMAX_TIME_ARRAYS]);

static inline int64_t *etmax_time_at(etmax_time_array array, size_t index) {
    return (int64_t *)((char *)array.first + index * array.stride);
}

#endif
