#include "model/pair.h"

#include <string.h>

#include "model/orders.h"
#include "support/alloc.h"
#include "support/arith.h"
#include "support/sort.h"

static void copy_jobs(etmax_pair *pair, const etmax_instance *instance) {
    for (int32_t j = 0; j < pair->count; j++) {
        const int64_t *time = etmax_job_times(instance, pair->original[j]);
        etmax_pair_job job = {time[0], time[1], instance->due[pair->original[j]]};
        if (pair->unit > 1) {
            job = (etmax_pair_job){job.first / pair->unit, job.second / pair->unit,
                                   job.due / pair->unit};
        }
        pair->job[j] = job;
        pair->by_due[j] = pair->by_johnson[j] = j;
        pair->longest_first = etmax_max(pair->longest_first, job.first);
        pair->longest_second = etmax_max(pair->longest_second, job.second);
    }
}

static bool sort_by_due(etmax_pair *pair, int64_t *key) {
    for (int32_t j = 0; j < pair->count; j++) {
        key[j] = pair->job[j].due;
    }
    return etmax_sort(pair->by_due, pair->count, key);
}

/* Ties go to the job that builds more lag, which also brings the jobs of one kind together. */
static bool sort_by_johnson(etmax_pair *pair, int64_t *key) {
    for (int32_t j = 0; j < pair->count; j++) {
        key[j] = pair->job[j].first - pair->job[j].second;
    }
    if (!etmax_sort(pair->by_johnson, pair->count, key)) {
        return false;
    }
    for (int32_t j = 0; j < pair->count; j++) {
        etmax_pair_job job = pair->job[j];
        key[j] = job.first < job.second ? job.first : 2 * pair->longest_second - job.second;
    }
    return etmax_sort(pair->by_johnson, pair->count, key);
}

static void number_kinds(etmax_pair *pair) {
    int32_t kind = 0;
    const etmax_pair_job *previous = &pair->job[pair->by_johnson[0]];
    for (int32_t position = 0; position < pair->count; position++) {
        const etmax_pair_job *job = &pair->job[pair->by_johnson[position]];
        kind += job->first != previous->first || job->second != previous->second;
        pair->kind[pair->by_johnson[position]] = kind;
        previous = job;
    }
}

bool etmax_pair_build(etmax_pair *pair, const etmax_instance *instance) {
    size_t count = (size_t)(instance->jobs - instance->prefix_length);
    int64_t unit = etmax_time_unit(instance);
    *pair = (etmax_pair){
        .count = (int32_t)count,
        .unit = unit,
        .job = etmax_alloc(count, sizeof *pair->job),
        .original = etmax_ordered_sequence(instance, ETMAX_ORDER_MST2),
        .by_due = etmax_alloc(count, sizeof(int32_t)),
        .by_johnson = etmax_alloc(count, sizeof(int32_t)),
        .kind = etmax_alloc(count, sizeof(int32_t)),
        .span = etmax_span(instance) / unit,
    };
    int64_t *key = etmax_alloc(count, sizeof *key);
    bool built =
        key && pair->job && pair->original && pair->by_due && pair->by_johnson && pair->kind;
    if (built) {
        memmove(pair->original, pair->original + instance->prefix_length, count * sizeof(int32_t));
        copy_jobs(pair, instance);
        built = sort_by_due(pair, key) && sort_by_johnson(pair, key);
    }
    if (built) {
        number_kinds(pair);
    }
    free(key);
    return built;
}

void etmax_pair_clear(etmax_pair *pair) {
    free(pair->job);
    free(pair->original);
    free(pair->by_due);
    free(pair->by_johnson);
    free(pair->kind);
}
