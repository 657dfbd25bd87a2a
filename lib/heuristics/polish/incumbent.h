/* The best schedule of a polish so far, what a better one must keep to, and the effort spent. */
#ifndef ETMAX_HEURISTICS_POLISH_INCUMBENT_H
#define ETMAX_HEURISTICS_POLISH_INCUMBENT_H

#include "heuristics/polish/sum.h"
#include "model/window.h"
#include "support/meter.h"

/* Up to here, a list is short: every move is tried, and scored exactly. */
enum { ETMAX_SHORT_LIST = 64 };

typedef struct etmax_incumbent {
    const etmax_instance *instance;
    int32_t *sequence;
    int64_t *end; /* the completion at each position */
    etmax_point point;
    etmax_sum sum;

    etmax_point ceiling; /* on E and on T */
    int64_t objective;   /* a ceiling too */
    int64_t *deadline;   /* of each job, or its first end if that is later; NULL if none has one */

    etmax_meter meter;
    int64_t budget; /* the steps that are left */
    int64_t uncharged;
    bool stopped;
    bool out_of_memory;
} etmax_incumbent;

static inline bool etmax_is_short(const etmax_instance *instance) {
    return instance->jobs - instance->prefix_length <= ETMAX_SHORT_LIST;
}

static inline bool etmax_is_allowed(const etmax_incumbent *best, etmax_point point) {
    return etmax_within(point, best->ceiling) &&
           etmax_cost(best->instance, point) <= best->objective;
}

static inline bool etmax_is_overdue(const etmax_incumbent *best, int32_t job, int64_t end) {
    return best->deadline && end > best->deadline[job];
}

/* Like etmax_window_of(), but a job may miss its deadline by as much as it did at first. */
static inline etmax_window etmax_allowed_window(const etmax_incumbent *best, int32_t job,
                                                etmax_point limits) {
    const etmax_instance *instance = best->instance;
    etmax_window window = etmax_window_of(instance, job, limits);
    if (best->deadline && best->deadline[job] > instance->terms[job].deadline) {
        int64_t leeway = etmax_leeway(instance, limits.tardiness, instance->terms[job].late_weight);
        window.closes = etmax_min(instance->due[job] + leeway, best->deadline[job]);
    }
    return window;
}

/* Accounts for the work of timing so many jobs, and may set `stopped`. */
static inline void etmax_spend(etmax_incumbent *best, int64_t jobs) {
    best->uncharged += jobs * (best->instance->machines + 4);
    if (best->uncharged > 50000) {
        best->budget -= best->uncharged;
        best->stopped |= !etmax_charge(best->meter, best->uncharged) || best->budget < 0;
        best->uncharged = 0;
    }
}

/* The sum of a timed sequence. Also gives its maxima. */
etmax_sum etmax_total_of(const etmax_instance *instance, const int32_t *sequence,
                         const int64_t *end, etmax_point *point);

/* The one place that replaces the incumbent: by a timed sequence that is allowed and has a lower
 * sum. Returns whether it did. */
bool etmax_propose(etmax_incumbent *best, const int32_t *sequence, const int64_t *end);

/* Allowed limits that the incumbent meets. E and T share what is left of the objective. */
etmax_point etmax_shared_limits(const etmax_incumbent *best);

/* The greatest allowed limit on one criterion, given an allowed limit on the other. */
int64_t etmax_most_earliness(const etmax_incumbent *best, int64_t tardiness);
int64_t etmax_most_tardiness(const etmax_incumbent *best, int64_t earliness);

#endif
