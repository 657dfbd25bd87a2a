#include "subproblem/two_machine/shop.h"

#include <string.h>

#include "model/orders.h"
#include "support/alloc.h"
#include "support/sort.h"

static etmax_window window_of(const etmax_f2_shop *shop, int32_t j, etmax_point limits) {
    etmax_window window = etmax_window_of(shop->instance, shop->original[j], limits);
    if (shop->unit == 1) {
        return window;
    }
    return (etmax_window){etmax_divide_up(window.opens, shop->unit),
                          etmax_divide_down(window.closes, shop->unit)};
}

static inline bool sort_by(const etmax_f2_shop *shop, int64_t (*key_of)(const etmax_f2_job *),
                           int64_t *key, int32_t *list) {
    for (int32_t j = 0; j < shop->count; j++) {
        list[j] = j;
        key[j] = key_of(&shop->job[j]);
    }
    return etmax_sort(list, shop->count, key);
}

static bool find_windows(etmax_f2_shop *shop, int64_t *key) {
    for (int32_t j = 0; j < shop->count; j++) {
        etmax_window window = window_of(shop, j, shop->limits);
        shop->job[j].opens = window.opens;
        shop->job[j].closes = window.closes;
    }
    return sort_by(shop, etmax_closing, key, shop->by_deadline) &&
           (shop->equal_windows || (sort_by(shop, etmax_release, key, shop->by_release) &&
                                    sort_by(shop, etmax_latest_start, key, shop->by_latest_start) &&
                                    sort_by(shop, etmax_opening, key, shop->by_opening)));
}

bool etmax_f2_set_windows(etmax_f2_shop *shop, etmax_point limits, int64_t *key) {
    shop->limits = limits;
    if (!shop->equal_windows) {
        return find_windows(shop, key);
    }
    /* All move as the first does, which spares a long list a cache miss for each job. */
    etmax_window first = window_of(shop, 0, limits);
    etmax_window move = {first.opens - shop->job[0].opens, first.closes - shop->job[0].closes};
    for (etmax_f2_job *job = shop->job; job < shop->job + shop->count; job++) {
        job->opens += move.opens;
        job->closes += move.closes;
    }
    return true;
}

static void copy_jobs(etmax_f2_shop *shop) {
    int64_t unit = shop->unit;
    for (int32_t j = 0; j < shop->count; j++) {
        const int64_t *time = etmax_job_times(shop->instance, shop->original[j]);
        etmax_f2_job *job = &shop->job[j];
        job->first = unit > 1 ? time[0] / unit : time[0];
        job->second = unit > 1 ? time[1] / unit : time[1];
        shop->by_release[j] = shop->by_johnson[j] = j;
        shop->longest_first = etmax_max(shop->longest_first, job->first);
        shop->longest_second = etmax_max(shop->longest_second, job->second);
    }
}

/* Ties go to the job that builds more backlog, which also brings the jobs of one kind together. */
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
        .equal_windows = etmax_has_equal_windows(instance),
        .by_release = etmax_alloc(count, sizeof(int32_t)),
        .by_deadline = etmax_alloc(count, sizeof(int32_t)),
        .by_johnson = etmax_alloc(count, sizeof(int32_t)),
    };
    shop->by_latest_start =
        shop->equal_windows ? shop->by_release : etmax_alloc(count, sizeof(int32_t));
    shop->by_opening =
        shop->equal_windows ? shop->by_deadline : etmax_alloc(count, sizeof(int32_t));
    int64_t *key = etmax_alloc(count, sizeof *key);
    bool built = key && shop->job && shop->original && shop->kind && shop->by_release &&
                 shop->by_deadline && shop->by_johnson && shop->by_latest_start && shop->by_opening;
    if (built) {
        memmove(shop->original, shop->original + instance->prefix_length, count * sizeof(int32_t));
        copy_jobs(shop);
        built = find_windows(shop, key) && sort_by_johnson(shop, key);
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
    if (!shop->equal_windows) {
        free(shop->by_latest_start);
        free(shop->by_opening);
    }
}
