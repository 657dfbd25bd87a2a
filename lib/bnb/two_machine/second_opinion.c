#include "bnb/two_machine/second_opinion.h"

#include "model/orders.h"
#include "support/alloc.h"

void etmax_second_opinion_close(etmax_second_opinion *opinion) {
    if (opinion->is_open) {
        etmax_fm_decider_close(&opinion->decider);
        etmax_fm_shared_close(&opinion->shared);
    }
}

/* The two-machine search leaves a quarter of the memory. */
static bool open_opinion(etmax_second_opinion *opinion, etmax_worker *worker) {
    int32_t *by_due = etmax_ordered_sequence(worker->instance, ETMAX_ORDER_EDD);
    size_t bytes = etmax_bytes_a_thread(worker, 4);
    opinion->is_open = by_due != NULL;
    bool made =
        by_due &&
        etmax_fm_shared_open(&opinion->shared, worker, by_due + worker->instance->prefix_length,
                             bytes / 8) &&
        etmax_fm_decider_open(&opinion->decider, &opinion->shared, worker, bytes - bytes / 8);
    free(by_due);
    if (!made) {
        etmax_second_opinion_close(opinion);
        *opinion = (etmax_second_opinion){0};
    }
    return made;
}

static uint64_t share_of(const etmax_second_opinion *opinion, uint64_t budget) {
    uint64_t times = opinion->has_helped ? 8 : 2;
    return budget < UINT64_MAX / times ? budget * times : UINT64_MAX;
}

etmax_answer etmax_ask_second_opinion(etmax_second_opinion *opinion, etmax_worker *worker,
                                      etmax_point limits, uint64_t budget) {
    const etmax_instance *instance = worker->instance;
    if (instance->jobs - instance->prefix_length > ETMAX_SET_BITS ||
        budget < (uint64_t)worker->rules.thresholds.budget_without_second_opinion ||
        !etmax_uses(worker, ETMAX_RULE_SECOND_OPINION) || etmax_stopped(worker)) {
        return ETMAX_UNDECIDED;
    }
    if (!opinion->is_open && !open_opinion(opinion, worker)) {
        etmax_give_up_unless_stopped(worker);
        return ETMAX_UNDECIDED;
    }
    etmax_answer answer = etmax_fm_decide(&opinion->decider, limits, share_of(opinion, budget));
    opinion->has_refuted = answer == ETMAX_REFUTED;
    opinion->has_helped = answer != ETMAX_UNDECIDED;
    if (opinion->has_helped) {
        etmax_count_pruning(&worker->rules, ETMAX_RULE_SECOND_OPINION);
    }
    return answer;
}

bool etmax_second_opinion_refutes_diagonal(etmax_second_opinion *opinion, etmax_point limits,
                                           int64_t length, uint64_t budget) {
    return opinion->has_refuted &&
           etmax_fm_refutes_diagonal(&opinion->decider, limits, length, share_of(opinion, budget));
}
