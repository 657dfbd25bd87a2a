#include "model/arrays.h"

#include <string.h>

#include "support/alloc.h"

/* Applies a macro to each array, which may be NULL, and its items for one job. */
#define JOB_ARRAYS(instance, DO)                                                                   \
    DO((instance)->time, (size_t)(instance)->machines)                                             \
    DO((instance)->due, 1)                                                                         \
    DO((instance)->release, 1)                                                                     \
    DO((instance)->terms, 1)                                                                       \
    DO((instance)->family, 1)                                                                      \
    DO((instance)->serial, 1)

static void *duplicated(const void *array, size_t count, size_t size, bool *made) {
    void *copy = array ? etmax_duplicate(array, count, size) : NULL;
    *made = *made && (copy || !array);
    return copy;
}

bool etmax_duplicate_job_arrays(etmax_instance *copy) {
    bool made = true;
    copy->capacity = copy->jobs;
#define DUPLICATE(array, items)                                                                    \
    (array) = duplicated(array, (size_t)copy->jobs, (items) * sizeof *(array), &made);
    JOB_ARRAYS(copy, DUPLICATE)
    return made;
}

void etmax_free_job_arrays(etmax_instance *instance) {
#define FREE(array, items) free(array);
    JOB_ARRAYS(instance, FREE)
}

static void *grown(void *array, size_t count, size_t size, bool *made) {
    void *moved = array ? etmax_resize(array, count, size) : NULL;
    *made = *made && (moved || !array);
    return moved ? moved : array;
}

bool etmax_grow_job_arrays(etmax_instance *instance, size_t capacity) {
    bool made = true;
#define GROW(array, items) (array) = grown(array, capacity, (items) * sizeof *(array), &made);
    JOB_ARRAYS(instance, GROW)
    instance->capacity = made ? (int32_t)capacity : instance->capacity;
    return made;
}

static void close_gap(void *array, size_t count, size_t size, size_t index) {
    if (array) {
        char *gap = (char *)array + index * size;
        memmove(gap, gap + size, (count - index - 1) * size);
    }
}

void etmax_remove_from_job_arrays(etmax_instance *instance, size_t job) {
#define REMOVE(array, items)                                                                       \
    close_gap(array, (size_t)instance->jobs, (items) * sizeof *(array), job);
    JOB_ARRAYS(instance, REMOVE)
}

void etmax_list_time_arrays(const etmax_instance *instance,
                            etmax_time_array arrays[ETMAX_TIME_ARRAYS]) {
    size_t jobs = (size_t)instance->jobs;
    size_t machines = (size_t)instance->machines;
    const size_t packed = sizeof(int64_t);
    memset(arrays, 0, ETMAX_TIME_ARRAYS * sizeof *arrays);
    arrays[0] = (etmax_time_array){instance->time, jobs * machines, packed};
    arrays[1] = (etmax_time_array){instance->due, jobs, packed};
    arrays[2] = (etmax_time_array){instance->ready, machines, packed};
    if (instance->extent.latest_release > 0) {
        arrays[3] = (etmax_time_array){instance->release, jobs, packed};
    }
    if (etmax_has(instance, ETMAX_WITH_DUE_WINDOWS)) {
        arrays[4] = (etmax_time_array){&instance->terms->width, jobs, sizeof(etmax_terms)};
    }
    if (etmax_has(instance, ETMAX_WITH_DEADLINES)) {
        arrays[5] = (etmax_time_array){&instance->terms->deadline, jobs, sizeof(etmax_terms)};
    }
    if (etmax_has_changeovers(instance)) {
        const etmax_changeovers *table = instance->changeovers;
        size_t families = (size_t)table->families.count + 1;
        arrays[6] = (etmax_time_array){table->rows, table->row_count * table->width, packed};
        arrays[7] = (etmax_time_array){table->first, families * machines, packed};
    }
}
