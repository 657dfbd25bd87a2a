/* The method of Moslehi and Mirzaee (2009), as docs/published-method.md reads it. */
#include "bnb/methods.h"
#include "bnb/paper/tree.h"
#include "heuristics/interchange.h"
#include "heuristics/proportional.h"
#include "model/orders.h"
#include "support/alloc.h"
#include "support/error.h"

enum { MOST_JOBS_FOR_HEURISTICS = 100 };

etmax_code etmax_paper_check(const etmax_instance *instance, bool front, etmax_error *error) {
    if (front) {
        return etmax_fail(error, ETMAX_ERROR_UNSUPPORTED,
                          "the published method does not cover the Pareto front");
    }
    return etmax_check_published_shop(instance, "the published method", error);
}

/* The better of H1 and H2, or plain EDD for many jobs. NULL when out of memory. */
static int32_t *first_sequence(etmax_worker *worker) {
    const etmax_instance *instance = worker->instance;
    int32_t *by_due = etmax_ordered_sequence(instance, ETMAX_ORDER_EDD);
    if (!by_due || !etmax_uses(worker, ETMAX_RULE_FIRST_ORDERS) ||
        instance->jobs - instance->prefix_length > MOST_JOBS_FOR_HEURISTICS) {
        return by_due;
    }
    etmax_host host = etmax_worker_host(worker);
    int32_t *by_slack = etmax_ordered_sequence(instance, ETMAX_ORDER_MST);
    int64_t due_value = etmax_interchange(instance, by_due, &host);
    int64_t slack_value = by_slack ? etmax_interchange(instance, by_slack, &host) : -1;
    if (due_value < 0 || slack_value < 0) {
        free(by_due);
        free(by_slack);
        return NULL;
    }
    free(slack_value < due_value ? by_due : by_slack);
    return slack_value < due_value ? by_slack : by_due;
}

/* Theorems 1 to 4 settle a proportional shop without a search when only one criterion counts. */
void etmax_paper_solve(etmax_worker *worker) {
    const etmax_instance *instance = worker->instance;
    etmax_shop_type type = etmax_classify_shop(instance);
    etmax_criterion criterion = instance->earliness_weight ? ETMAX_EARLINESS : ETMAX_TARDINESS;
    bool settled = type != ETMAX_SHOP_GENERAL &&
                   !(instance->earliness_weight && instance->tardiness_weight) &&
                   etmax_uses(worker, ETMAX_RULE_PAPER_PROPORTIONAL);
    int32_t *sequence =
        settled ? etmax_proportional_sequence(instance, type, criterion) : first_sequence(worker);
    if (!sequence) {
        etmax_give_up(worker);
        return;
    }
    etmax_offer(worker, sequence);
    if (settled) {
        etmax_count_pruning(&worker->rules, ETMAX_RULE_PAPER_PROPORTIONAL);
        etmax_raise_bound(worker, etmax_best_value(worker));
    } else if (!etmax_paper_search(worker, sequence)) {
        etmax_give_up(worker);
    }
    free(sequence);
}
