/* One machine, and the proportional shops that reduce to it. */
#include "bnb/single/single.h"

#include "bnb/methods.h"
#include "model/two_machines.h"
#include "support/alloc.h"

bool etmax_single_applies(const etmax_instance *instance) {
    if (instance->machines == 1) {
        return !etmax_has_changeovers(instance) &&
               (instance->waiting || !etmax_releases_can_bind(instance));
    }
    return etmax_classify_shop(instance) != ETMAX_SHOP_GENERAL;
}

void etmax_single_solve(etmax_worker *worker) {
    if (!etmax_has_equal_windows(worker->instance) || etmax_releases_can_bind(worker->instance)) {
        etmax_solve_any_windows(worker);
        return;
    }
    etmax_line line = etmax_line_build(worker->instance);
    if (!line.ranked) {
        etmax_give_up(worker);
    } else if (worker->instance->waiting) {
        etmax_line_solve_with_waiting(worker, &line);
    } else {
        etmax_line_solve_without_waiting(worker, &line);
    }
    free(line.ranked);
}
