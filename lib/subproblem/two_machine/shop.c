#include "subproblem/two_machine/shop.h"

#include <string.h>

#include "model/orders.h"
#include "support/alloc.h"
#include "support/sort.h"

void etmax_f2_set_windows(etmax_f2_shop *shop, etmax_point limits) {
    int64_t unit = shop->unit;
    shop->limits = limits;
    for (int32_t j = 0; j < shop->count; j++) {
        etmax_window window = etmax_window_of(shop->instance, shop->original[j], limits);
        shop->job[j].opens = unit > 1 ? etmax_divide_up(window.opens, unit) : window.opens;
        shop->job[j].closes = unit > 1 ? etmax_divide_down(window.closes, unit) : window.closes;
    }
}

static void copy_jobs(etmax_f2_shop *shop) {
    int64_t unit = shop->unit;
    for (int32_t j = 0; j < shop->count; j++) {
        const int64_t *time = etmax_job_times(shop->instance, shop->original[j]);
        etmax_f2_job *job = &shop->job[j];
        job->first = unit > 1 ? time[0] / unit : time[0];
        job->second = unit > 1 ? time[1] / unit : time[1];
        shop->by_release[j] = shop->by_deadline[j] = shop->by_johnson[j] = j;
        shop->longest_first = etmax_max(shop->longest_first, job->first);
        shop->longest_second = etmax_max(shop->longest_second, job->second);
    }
    etmax_f2_set_windows(shop, (etmax_point){0, 0});
}

/* Once for all questions, which needs windows of equal width. */
static bool sort_by_deadline(etmax_f2_shop *shop, int64_t *key) {
    for (int32_t j = 0; j < shop->count; j++) {
        key[j] = shop->job[j].closes;
    }
    return etmax_sort(shop->by_deadline, shop->count, key);
}

/* Ties go to the job that builds more lag, which also brings the jobs of one kind together. */
static bool sort_by_johnson(etmax_f2_shop *shop, int64_t *key) {
    for (int32_t j = 0; j < shop->count; j++) {
        key[j] = shop->job[j].first - shop->job[j].second;
    }
    if (!etmax_sort(shop->by_johnson, shop->count, key)) {
        return false;
    }
    for (int32_t j = 0; j < shop->count; j++) {
        const etmax_f2_job *job = &shop->job[j];
        key[j] = job->first < job->second ? job->first : 2 * shop->longest_second - job->second;
    }
    return etmax_sort(shop->by_johnson, shop->count, key);
}

static void number_kinds(etmax_f2_shop *shop) {
    int32_t kind = 0;
    const etmax_f2_job *previous = &shop->job[shop->by_johnson[0]];
    for (int32_t position = 0; position < shop->count; position++) {
        const etmax_f2_job *job = &shop->job[shop->by_johnson[position]];
        kind += job->first != previous->first || job->second != previous->second;
        shop->kind[shop->by_johnson[position]] = kind;
        previous = job;
    }
}

bool etmax_f2_open(etmax_f2_shop *shop, const etmax_instance *instance) {
    size_t count = (size_t)(instance->jobs - instance->prefix_length);
    int64_t unit = etmax_time_unit(instance);
    *shop = (etmax_f2_shop){
        .instance = instance,
        .count = (int32_t)count,
        .unit = unit,
        .job = etmax_alloc(count, sizeof *shop->job),
        .original = etmax_ordered_sequence(instance, ETMAX_ORDER_MST2),
        .kind = etmax_alloc(count, sizeof(int32_t)),
        .span = etmax_span(instance) / unit,
        .by_release = etmax_alloc(count, sizeof(int32_t)),
        .by_deadline = etmax_alloc(count, sizeof(int32_t)),
        .by_johnson = etmax_alloc(count, sizeof(int32_t)),
    };
    int64_t *key = etmax_alloc(count, sizeof *key);
    bool built = key && shop->job && shop->original && shop->kind && shop->by_release &&
                 shop->by_deadline && shop->by_johnson;
    if (built) {
        memmove(shop->original, shop->original + instance->prefix_length, count * sizeof(int32_t));
        copy_jobs(shop);
        built = sort_by_deadline(shop, key) && sort_by_johnson(shop, key);
    }
    if (built) {
        number_kinds(shop);
    }
    free(key);
    return built;
}

void etmax_f2_close(etmax_f2_shop *shop) {
    free(shop->job);
    free(shop->original);
    free(shop->kind);
    free(shop->by_release);
    free(shop->by_deadline);
    free(shop->by_johnson);
}
