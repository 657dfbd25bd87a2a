#include "heuristics/interchange.h"

#include <string.h>

#include "model/orders.h"
#include "support/alloc.h"

typedef struct descent {
    const etmax_instance *instance;
    int32_t *sequence;
    int64_t value;
    /* The jobs before the swap's first position: their machine times and what they incur. */
    int64_t *head_free_at;
    etmax_point head_point;
    int64_t *free_at;
} descent;

static inline void advance(const etmax_instance *instance, const int32_t *sequence,
                           int32_t position, int64_t *free_at, etmax_point *point) {
    int64_t end =
        etmax_run_job(instance, etmax_job_before(sequence, position), sequence[position], free_at);
    *point = etmax_incur(instance, *point, sequence[position], end);
}

static int64_t full_value(const descent *run) {
    etmax_point point = etmax_evaluate_sequence(run->instance, run->sequence, run->free_at);
    return etmax_least_cost(run->instance, point);
}

/* The objective of a sequence that has changed from `from` on. Gives up on reaching the best. */
static int64_t trial_value(const descent *run, int32_t from) {
    const etmax_instance *instance = run->instance;
    if (instance->waiting) {
        return full_value(run);
    }
    etmax_point point = run->head_point;
    memcpy(run->free_at, run->head_free_at, (size_t)instance->machines * sizeof *run->free_at);
    for (int32_t at = from; at < instance->jobs && etmax_cost(instance, point) < run->value; at++) {
        advance(instance, run->sequence, at, run->free_at, &point);
    }
    return etmax_cost(instance, point);
}

/* True if another pass is due. */
static bool improve_once(descent *run, const etmax_host *host) {
    const etmax_instance *instance = run->instance;
    int64_t before = run->value;
    run->head_point = etmax_run_prefix(instance, 0, run->head_free_at);
    for (int32_t one = instance->prefix_length; one < instance->jobs; one++) {
        for (int32_t other = one + 1; other < instance->jobs; other++) {
            etmax_swap_jobs(run->sequence, one, other);
            int64_t value = trial_value(run, one);
            if (value < run->value) {
                run->value = value;
            } else {
                etmax_swap_jobs(run->sequence, one, other);
            }
        }
        int64_t left = instance->jobs - one;
        if (host && !etmax_charge(host->meter, left * left)) {
            return false;
        }
        advance(instance, run->sequence, one, run->head_free_at, &run->head_point);
    }
    return run->value < before;
}

int64_t etmax_interchange(const etmax_instance *instance, int32_t *sequence,
                          const etmax_host *host) {
    int64_t *times = etmax_alloc(2 * (size_t)instance->machines, sizeof *times);
    if (!times) {
        return -1;
    }
    descent run = {.instance = instance, .head_free_at = times};
    run.sequence = sequence;
    run.free_at = times + instance->machines;
    run.value = full_value(&run);
    while (improve_once(&run, host)) {
    }
    free(times);
    return run.value;
}
