#include "bnb/two_machine/split/reach.h"

/* Steps lower than the longest time divided by this are not worth a search. */
enum { RESOLUTION = 32 };

typedef struct reach_search {
    etmax_cut_task task; /* its need is more than any period so far is known to bring */
    int64_t goal;
} reach_search;

/* Takes this much idle time to be within reach, and looks for more from now on. */
static void concede(reach_search *search, int64_t idle) {
    int64_t step = search->task.goal.segment->shop->longest_first / RESOLUTION + 1;
    search->task.goal.need = etmax_min(idle + step, search->goal);
}

/* The nodes that are refuted stay so while the need rises. No bound relies on the critical job's
 * being the first to reach the need, only on machine 2's waiting for it. So a refutation covers
 * every such job with that much idle time or more. */
static etmax_leaf_result raise_need(void *state, const etmax_leaf *leaf) {
    reach_search *search = state;
    concede(search, leaf->idle);
    return (etmax_leaf_result){leaf->idle >= search->goal ? ETMAX_ACCEPT : ETMAX_RAISE,
                               search->task.goal.need};
}

/* True if the goal may be within reach. A period that takes too long counts at its bound. */
static bool search_period(reach_search *search, etmax_periods *periods, int32_t period) {
    const etmax_cut_task *task = &search->task;
    const int64_t *most = &periods->profile.most[period];
    if (!periods->priced[period]) {
        etmax_price_period(periods, period, etmax_best_price(task, period), task->budget);
    }
    if (*most < task->goal.need || etmax_search_period(task, period)) {
        return *most >= task->goal.need;
    }
    if (task->budget->spent) {
        int64_t idle = etmax_max(*most, task->goal.need - 1);
        concede(search, idle);
        return idle >= search->goal;
    }
    if (*most >= task->goal.need) {
        etmax_count_pruning(&task->budget->context->worker->rules, ETMAX_RULE_PAIR_REACH);
        etmax_refute_period(periods, period, task->goal.need);
    }
    return false;
}

void etmax_find_reach(etmax_periods *periods, int32_t count, const etmax_cut_task *task,
                      uint64_t effort, int64_t *reach) {
    const etmax_f2_context *context = task->budget->context;
    const etmax_segment *segment = periods->segment;
    reach_search search = {*task, task->goal.need};
    search.task.goal.need =
        etmax_max(0, search.goal - etmax_max(segment->shop->longest_first, 1)) + 1;
    search.task.test = (etmax_leaf_test){raise_need, &search, false, INT32_MAX};
    search.task.reach = reach;
    uint64_t deadline = context->effort + effort;
    bool searching = etmax_uses(context->worker, ETMAX_RULE_PAIR_REACH);
    int64_t so_far = 0;
    for (int32_t period = 0; period < count; period++) {
        searching = searching && context->effort < deadline;
        if (searching && periods->profile.most[period] >= search.task.goal.need) {
            reach[period] = search.goal; /* nothing is known of this one yet */
            etmax_renew_budget(task->budget, effort / 8 + 8 * etmax_node_effort(segment));
            searching = !search_period(&search, periods, period) && !etmax_stopped(context->worker);
        }
        reach[period] = so_far = etmax_max(so_far, periods->profile.most[period]);
    }
}
