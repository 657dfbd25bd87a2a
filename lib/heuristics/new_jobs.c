#include "heuristics/new_jobs.h"

#include "model/evaluate.h"
#include "model/orders.h"
#include "support/alloc.h"
#include "support/sort.h"

/* Each gap takes an evaluation of the whole sequence. Uneven waiting makes that a search. */
enum { OPERATIONS_OF_ALL_TRIALS = 1000000, STEPS_OF_A_TIMING = 16 };

/* A new job gets as many of the plan's jobs before it as are due no later. Both other lists are
 * sorted by due date, and the merge runs backwards so that it needs no room of its own. */
static void merge(const etmax_instance *instance, int32_t *plan, const int32_t *ranked,
                  int32_t planned, const int32_t *added, int32_t count) {
    while (count > 0) {
        int32_t last = planned + count - 1;
        if (planned > 0 && instance->due[ranked[planned - 1]] > instance->due[added[count - 1]]) {
            plan[last] = plan[--planned];
        } else {
            plan[last] = added[--count];
        }
    }
}

typedef struct rating {
    int64_t overrun;
    int64_t cost;
    int32_t distance; /* from where its due date ranks */
} rating;

static bool is_better(rating one, rating other) {
    if (one.overrun != other.overrun) {
        return one.overrun < other.overrun;
    }
    return one.cost != other.cost ? one.cost < other.cost : one.distance < other.distance;
}

static void move_job(int32_t *sequence, int32_t from, int32_t to) {
    for (int32_t step = from < to ? 1 : -1; from != to; from += step) {
        etmax_swap_jobs(sequence, from, from + step);
    }
}

void etmax_move_to_best_gap(const etmax_instance *instance, int32_t *sequence, int32_t job,
                            int64_t reach, int64_t *free_at) {
    int32_t origin = instance->prefix_length;
    while (sequence[origin] != job) {
        origin++;
    }
    int32_t position = origin;
    int32_t best_gap = origin;
    rating best = {INT64_MAX, INT64_MAX, 0};
    for (int32_t gap = (int32_t)etmax_max(origin - reach, instance->prefix_length);
         gap < instance->jobs && gap <= origin + reach; position = gap++) {
        move_job(sequence, position, gap);
        etmax_point point = etmax_evaluate_sequence(instance, sequence, free_at);
        rating rated = {etmax_overrun(instance, sequence, free_at),
                        etmax_least_cost(instance, point), abs(gap - origin)};
        if (is_better(rated, best)) {
            best = rated;
            best_gap = gap;
        }
    }
    move_job(sequence, position, best_gap);
}

bool etmax_insert_new_jobs(const etmax_instance *instance, int32_t *sequence, int32_t known,
                           etmax_meter meter) {
    int32_t planned = known - instance->prefix_length;
    int32_t count = instance->jobs - known;
    if (count == 0) {
        return true;
    }
    int32_t *plan = sequence + instance->prefix_length;
    int32_t *ranked = etmax_duplicate(plan, (size_t)planned + (size_t)count, sizeof *ranked);
    int64_t *free_at = etmax_alloc((size_t)instance->machines, sizeof *free_at);
    bool sorted = ranked && free_at && etmax_sort(ranked, planned, instance->due) &&
                  etmax_sort(ranked + planned, count, instance->due);
    if (sorted) {
        const int32_t *added = ranked + planned;
        merge(instance, plan, ranked, planned, added, count);
        int64_t trial = instance->extent.operations *
                        (etmax_delay_trades_unevenly(instance) ? STEPS_OF_A_TIMING : 1);
        int64_t reach = OPERATIONS_OF_ALL_TRIALS / trial / count / 2;
        for (int32_t i = 0; reach > 0 && i < count && etmax_charge(meter, 2 * reach * trial); i++) {
            etmax_move_to_best_gap(instance, sequence, added[i], reach, free_at);
        }
    }
    free(ranked);
    free(free_at);
    return sorted;
}
